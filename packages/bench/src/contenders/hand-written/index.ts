import { contender } from '../contender.js';
import { readList, writeList } from './checks.js';
import { readOrder, writeOrder } from './order.js';
import { parsePayment, writePayment } from './payment.js';
import { readProfile, writeProfile } from './profile.js';
import { readShape, writeShape } from './shape.js';
import { readUser, writeUser } from './user.js';

/** The limit: straight-line code that checks every member and builds the class instances. */
export const prepare = contender({
  mappers: {
    a: () => ({ read: (text) => readOrder(JSON.parse(text)), write: writeOrder }),
    b: () => ({ read: (text) => readList(JSON.parse(text), readOrder), write: (all) => writeList(all, writeOrder) }),
    c: () => ({ read: (text) => readUser(JSON.parse(text)), write: writeUser }),
    d: () => ({ read: (text) => readList(JSON.parse(text), readShape), write: (all) => writeList(all, writeShape) }),
    e: () => ({ read: (text) => readProfile(JSON.parse(text)), write: writeProfile }),
    f: () => ({ read: parsePayment, write: writePayment }),
  },
  gives: 'instances',
  validates: ['read', 'write'],
});
