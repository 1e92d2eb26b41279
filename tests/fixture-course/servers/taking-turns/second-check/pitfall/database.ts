import { pause } from 'lab/schedule';

export let loads = 0;

export async function readRates(): Promise<Map<string, number>> {
  loads++;
  await pause('finish loading');
  return new Map([['DE', 19]]);
}
