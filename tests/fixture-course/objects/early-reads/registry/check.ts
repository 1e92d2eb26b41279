import { check, expect } from 'lab/check';
import { palette } from './main.ts';

check('the palette lists both commands', () => {
  expect([...palette.keys()].sort(), 'the names in the palette').toEqual([
    'print',
    'save',
  ]);
});

check('looking up "save" finds the save command', () => {
  expect(palette.get('save')?.name, "the name of palette.get('save')").toBe(
    'save',
  );
});
