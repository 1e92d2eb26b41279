import { EventEmitter } from 'node:events';

export const prices = new EventEmitter();

export class Visit {
  constructor(private readonly name: string) {
    prices.on('change', (price: number) => this.show(price));
  }

  show(price: number): void {
    console.log(`${this.name} sees ${price}`);
  }

  leave(): void {
    prices.off('change', (price: number) => this.show(price));
  }
}

new Visit('Ada').leave();
new Visit('Grace').leave();
new Visit('Lin');

prices.emit('change', 42);
console.log('listeners:', prices.listenerCount('change'));
