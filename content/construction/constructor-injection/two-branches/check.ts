import { check, expect, succeeds } from 'lab/check';
import { openTill } from './main.ts';
import { Printer } from './printer.ts';

check('each till prints on its own printer, with one welcome', () => {
  const [north, south] = [new Printer(), new Printer()];
  const [northTill, southTill] = [openTill(north), openTill(south)];
  northTill.sell('bun');
  southTill.sell('pie');
  northTill.sell('jam');
  expect(north.lines).toEqual(['WELCOME', 'bun', 'jam']);
  expect(south.lines).toEqual(['WELCOME', 'pie']);
});

check('opening a till prints nothing', () => {
  const printer = new Printer();
  openTill(printer);
  expect(printer.lines).toEqual([]);
});

check('a till opens without paper, and sells once it is refilled', async () => {
  const printer = new Printer();
  printer.hasPaper = false;
  const till = await succeeds(() => openTill(printer));
  printer.hasPaper = true;
  till.sell('bun');
  expect(printer.lines).toEqual(['WELCOME', 'bun']);
});
