import { always, atEnd, explore, task, watch } from 'lab/schedule';

export async function twoCheckouts(): Promise<void> {
  // Imported here, so that each order starts with nothing loaded.
  const database = await import('./database.ts');
  const { getRates } = await import('./tax.ts');

  const ada = task('Ada', getRates);
  const bob = task('Bob', getRates);
  watch(() => ({ loads: database.loads }));
  always('the rates load only once', () => database.loads <= 1);
  atEnd('both get the rates', () => !!ada.result && !!bob.result);
}

await explore(twoCheckouts);
