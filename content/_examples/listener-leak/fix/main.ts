import { EventEmitter } from 'node:events';

export const prices = new EventEmitter();

export class Visit {
  // `off` needs the very function that `on` was given.
  private readonly listener = (price: number) => this.show(price);

  constructor(private readonly name: string) {
    prices.on('change', this.listener);
  }

  show(price: number): void {
    console.log(`${this.name} sees ${price}`);
  }

  leave(): void {
    prices.off('change', this.listener);
  }
}

new Visit('Ada').leave();
new Visit('Grace').leave();
new Visit('Lin');

prices.emit('change', 42);
console.log('listeners:', prices.listenerCount('change'));
