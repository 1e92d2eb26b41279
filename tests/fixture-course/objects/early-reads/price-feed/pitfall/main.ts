import { PriceFeed } from './feed.ts';

class Holding {
  readonly shares: number;

  constructor(feed: PriceFeed, shares: number) {
    feed.subscribe(this);
    this.shares = shares;
  }

  onPrice(price: number): void {
    console.log('holding is worth', this.shares * price);
  }
}

export function buy(feed: PriceFeed, shares: number): Holding {
  return new Holding(feed, shares);
}

// @picture Holding
const feed = new PriceFeed(40);
buy(feed, 10);
feed.setPrice(41);
