import { pause } from 'lab/schedule';

export async function fill(rates: Map<string, number>): Promise<void> {
  await pause('fill the table');
  rates.set('DE', 19);
}
