import { check, expect, outputOf } from 'lab/check';

check('listing the languages loads nothing', async () => {
  const printed = await outputOf(async () => {
    const { SpellChecker } = await import('./spelling.ts');
    expect(SpellChecker.languages).toContain('French');
  });
  expect(printed).toEqual([]);
});

check('checking two words loads the dictionary once', async () => {
  const printed = await outputOf(async () => {
    const { SpellChecker } = await import('./spelling.ts');
    expect(SpellChecker.instance.knows('receive')).toBe(true);
    expect(SpellChecker.instance.knows('recieve')).toBe(false);
  });
  expect(printed).toEqual(['loading the dictionary']);
});
