import { always, atEnd, explore, pause, task, watch } from 'lab/schedule';
import { Speller } from './speller.ts';

await explore(() => {
  let downloads = 0;
  const speller = new Speller(async (list) => {
    downloads++;
    await pause(`receive the ${list} list`);
    return list === 'common' ? ['bread'] : ['femur'];
  });

  const title = task('Title', () => speller.knows('bread'));
  const body = task('Body', () => speller.knows('femur'));
  watch(() => ({ downloads, bread: title.result, femur: body.result }));
  always(
    'no real word is underlined',
    () => title.result !== false && body.result !== false,
  );
  atEnd('each list is downloaded once', () => downloads === 2);
});
