import { check, expect, outputOf } from 'lab/check';

check('opening a window and showing its hint downloads nothing', async () => {
  const printed = await outputOf(async () => {
    const { ChatWindow } = await import('./chat.ts');
    expect(new ChatWindow().hint()).toBe('Press Ctrl+E for emoji');
  });
  expect(printed).toEqual([]);
});

check('two windows find emoji with one download', async () => {
  const printed = await outputOf(async () => {
    const { ChatWindow } = await import('./chat.ts');
    expect(new ChatWindow().suggest(':d')).toEqual([':dog:']);
    expect(new ChatWindow().suggest(':cak')).toEqual([':cake:']);
  });
  expect(printed).toEqual(['downloading the catalogue']);
});
