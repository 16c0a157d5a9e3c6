import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { addProgram, MANIFEST, run } from './project.js';

const DESCRIPTION = `
openapi: 3.0.3
info: { title: Shop, version: '1' }
paths:
  /order:
    get:
      operationId: getOrder
      responses:
        200:
          description: The order.
          content: { application/json: { schema: { $ref: '#/components/schemas/Order' } } }
components:
  schemas:
    Order:
      properties:
        OrderId: { type: integer, format: int64 }
`;

const PROGRAM = `
import { createSerializer } from 'wireform';
import { getOrder, Order } from './shop.mjs';
console.log(getOrder.path, createSerializer().parse(Order, '{"OrderId":9007199254740993}'));
`;

/** Runs the command that npm has linked in a project, and then the module that it writes. */
export async function expectCommandWorks(project: string): Promise<void> {
  const wireform = (...args: string[]) => run(join(project, 'node_modules/.bin/wireform'), args, project);
  expect((await wireform('--version')).stdout).toBe(`${MANIFEST.version}\n`);

  writeFileSync(join(project, 'shop.yaml'), DESCRIPTION);
  const generate = ['generate', 'shop.yaml', '--out', 'src/shop.ts'];
  await expect(wireform(...generate, '--check')).rejects.toThrow('src/shop.ts is missing or out of date');
  expect(await wireform(...generate)).toEqual({ stdout: '', stderr: 'Wrote src/shop.ts: 1 schema and 1 operation.\n' });

  addProgram(project, join(project, 'src/shop.ts'));
  writeFileSync(join(project, 'use-shop.mjs'), PROGRAM);
  expect((await run(process.execPath, ['use-shop.mjs'], project)).stdout).toBe(
    '/order { orderId: 9007199254740993n }\n',
  );
}
