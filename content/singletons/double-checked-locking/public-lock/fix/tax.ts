import { Lock } from 'lab/schedule';
import { withConnection } from './database.ts';

const lock = new Lock('the tax lock');
let rates: Map<string, number> | undefined;

export async function getRates() {
  if (!rates) {
    await lock.run(async () => {
      if (rates) return;
      rates = await withConnection(() => new Map([['DE', 19]]));
    });
  }
  return rates;
}
