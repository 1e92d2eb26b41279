import { Lock } from 'lab/schedule';
import { readRates } from './database.ts';

const lock = new Lock();
let rates: Map<string, number> | undefined;

export async function getRates() {
  if (!rates) {
    await lock.run(async () => {
      if (rates) return;
      rates = await readRates();
    });
  }
  return rates;
}
