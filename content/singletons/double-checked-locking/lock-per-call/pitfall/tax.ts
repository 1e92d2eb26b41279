import { Lock } from 'lab/schedule';
import { readRates } from './database.ts';

let rates: Map<string, number> | undefined;

export async function getRates() {
  const lock = new Lock();
  if (!rates) {
    await lock.run(async () => {
      if (rates) return;
      rates = await readRates();
    });
  }
  return rates;
}
