import { watch } from 'lab/gc';
import { Log, saved } from './log.ts';

function takeOrder(): Promise<void> {
  using log = watch(new Log(), 'log');
  log.write('order received');
  const payment = new Promise((resolve) => setTimeout(resolve, 10));
  return payment.then(() => log.write('payment taken'));
}

await takeOrder().catch((error) => console.log(String(error)));
console.log('saved:', saved);
