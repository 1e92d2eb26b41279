import { check, expect, outputOf } from 'lab/check';
import { atEnd, expectEveryOrder, pause, task } from 'lab/schedule';

// The slow step is the check's own, so that editing main.ts cannot remove it.
async function newSpeller() {
  const { Speller } = await import('./speller.ts');
  const downloads: string[] = [];
  const speller = new Speller(async (list) => {
    downloads.push(list);
    await pause();
    return list === 'common' ? ['river'] : ['tibia'];
  });
  return { speller, downloads };
}

check('in every order, callers get the right answer', () =>
  expectEveryOrder(async () => {
    const { speller } = await newSpeller();
    const title = task('Title', () => speller.knows('river'));
    const body = task('Body', () => speller.knows('tibia'));
    atEnd('both words are known', () => !!title.result && !!body.result);
  }),
);

check('in every order, each list is downloaded once', () =>
  expectEveryOrder(async () => {
    const { speller, downloads } = await newSpeller();
    task('Title', () => speller.knows('river'));
    task('Body', () => speller.knows('tibia'));
    atEnd('two downloads in all', () => downloads.length === 2);
  }),
);

check('a misspelled word is still caught', async () => {
  const { speller } = await newSpeller();
  expect({ rivver: await speller.knows('rivver') }).toEqual({ rivver: false });
});

check('nothing is downloaded before the first lookup', async () => {
  const { downloads } = await newSpeller();
  // Lets any timer that the constructor set run out.
  await outputOf(() => {});
  expect(downloads).toEqual([]);
});
