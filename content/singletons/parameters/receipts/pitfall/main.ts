import { getPrinter, setUp } from './printer.ts';

function step(name: string, work: () => unknown): void {
  try {
    console.log(`${name}:`, work() ?? 'ok');
  } catch (error) {
    console.log(`${name}:`, String(error));
  }
}

step('self-test', () => getPrinter().total(0));
step('till', () => setUp({ currency: 'CHF', width: 20 }));
step('card reader', () => setUp({ currency: 'CHF', width: 20 }));
step('receipt', () => getPrinter().total(12));
