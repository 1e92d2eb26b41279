import { PriceFeed } from './feed.ts';

class Holding {
  readonly shares: number;

  constructor(shares: number) {
    this.shares = shares;
  }

  onPrice(price: number): void {
    console.log('holding is worth', this.shares * price);
  }
}

export function buy(feed: PriceFeed, shares: number): Holding {
  const holding = new Holding(shares);
  feed.subscribe(holding);
  return holding;
}

// @picture Holding
const feed = new PriceFeed(40);
buy(feed, 10);
feed.setPrice(41);
