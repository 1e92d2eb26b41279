import { Lock } from 'lab/schedule';
import { fill } from './database.ts';

const lock = new Lock();
export let rates: Map<string, number> | undefined;

export async function taxRate(country: string) {
  if (!rates) {
    await lock.run(async () => {
      if (rates) return;
      rates = new Map();
      await fill(rates);
    });
  }
  return rates?.get(country) ?? 0;
}
