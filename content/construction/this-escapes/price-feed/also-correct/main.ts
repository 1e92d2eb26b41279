import { PriceFeed } from './feed.ts';

class Holding {
  readonly shares: number;

  constructor(feed: PriceFeed, shares: number) {
    this.shares = shares;
    feed.subscribe(this);
  }

  onPrice(price: number): void {
    console.log('holding is worth', this.shares * price);
  }
}

export function buy(feed: PriceFeed, shares: number): Holding {
  return new Holding(feed, shares);
}
