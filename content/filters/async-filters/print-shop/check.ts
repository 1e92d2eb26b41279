import { check, expect } from 'lab/check';
import { app } from './main.ts';
import { printer } from './shop.ts';

const print = async () => (await app.send('POST /posters')).status;

check('one poster after another both print', async () => {
  printer.reserved = false;
  printer.postersPrinted = 0;
  expect([await print(), await print()]).toEqual([200, 200]);
  expect(printer.postersPrinted).toBe(2);
});

check('the printer is reserved for the whole of a job', async () => {
  const states: string[] = [];
  Object.defineProperty(printer, 'postersPrinted', {
    get: () => 0,
    set: () => states.push(printer.reserved ? 'reserved' : 'free'),
  });
  printer.reserved = false;
  await print();
  Object.defineProperty(printer, 'postersPrinted', {
    value: 0,
    writable: true,
  });
  expect(states).toEqual(['reserved']);
});

check('a busy printer means a 503, and stays reserved', async () => {
  printer.reserved = true;
  printer.postersPrinted = 0;
  expect(await print()).toBe(503);
  const { reserved, postersPrinted } = printer;
  expect({ reserved, postersPrinted }).toEqual({
    reserved: true,
    postersPrinted: 0,
  });
});

check(
  'the price list works during a job, and leaves the printer alone',
  async () => {
    printer.reserved = true;
    const { body } = await app.send('GET /prices');
    expect({ body, reserved: printer.reserved }).toEqual({
      body: 'posters: 4 euros',
      reserved: true,
    });
  },
);
