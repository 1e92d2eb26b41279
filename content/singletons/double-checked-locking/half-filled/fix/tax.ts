import { Lock } from 'lab/schedule';
import { fill } from './database.ts';

const lock = new Lock();
export let rates: Map<string, number> | undefined;

export async function taxRate(country: string) {
  if (!rates) {
    await lock.run(async () => {
      if (rates) return;
      const draft = new Map<string, number>();
      await fill(draft);
      rates = draft;
    });
  }
  return rates?.get(country) ?? 0;
}
