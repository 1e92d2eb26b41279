import { fetchRate } from './bank.ts';

const cache = new Map<string, number>();

export async function rateOf(currency: string): Promise<number> {
  let rate = cache.get(currency);
  if (rate === undefined) {
    rate = await fetchRate(currency);
    cache.set(currency, rate);
  }
  return rate;
}

console.log(await Promise.all(['EUR', 'GBP', 'EUR'].map(rateOf)));
