import { settings } from './settings.ts';

async function showPrice(attempt: string): Promise<void> {
  try {
    const { Exchange } = await import('./exchange.ts');
    console.log(attempt, Exchange.toEuros(100), 'euros');
  } catch (error) {
    console.log(attempt, String(error));
  }
}

await showPrice('first try:');
settings.rate = 0.9;
console.log('the rate is now set');
await showPrice('second try:');
