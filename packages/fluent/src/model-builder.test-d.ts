import { string } from '@wireform/core';
import { configure } from './index.js';

class Person {
  name = '';
  partner!: Person;
}

configure().model(Person, (m) => m.field('name', string()).field('partner', Person));
// @ts-expect-error the function was not called
configure().model(Person, (m) => m.field('name', string));
// @ts-expect-error a class defined later needs lazy()
configure().model(Person, (m) => m.field('partner', () => Person));
