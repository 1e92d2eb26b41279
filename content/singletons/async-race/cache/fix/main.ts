import { fetchRate } from './bank.ts';

const cache = new Map<string, Promise<number>>();

export function rateOf(currency: string): Promise<number> {
  let rate = cache.get(currency);
  if (rate === undefined) {
    rate = fetchRate(currency);
    cache.set(currency, rate);
  }
  return rate;
}

console.log(await Promise.all(['EUR', 'GBP', 'EUR'].map(rateOf)));
