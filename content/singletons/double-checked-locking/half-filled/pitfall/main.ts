import { always, explore, task, watch } from 'lab/schedule';

export async function twoCheckouts(): Promise<void> {
  const tax = await import('./tax.ts');
  const charged: number[] = [];

  async function checkOut(): Promise<void> {
    const rate = await tax.taxRate('DE');
    console.log(`tax: ${rate}%`);
    charged.push(rate);
  }

  task('Ada', checkOut);
  task('Bob', checkOut);
  watch(() => ({ rates: tax.rates }));
  always('everyone pays 19%', () => charged.every((rate) => rate === 19));
}

await explore(twoCheckouts);
