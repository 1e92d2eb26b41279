interface Listener {
  onPrice(price: number): void;
}

export class PriceFeed {
  private readonly listeners: Listener[] = [];

  constructor(private price: number) {}

  /** A new listener hears the current price at once. */
  subscribe(listener: Listener): void {
    this.listeners.push(listener);
    listener.onPrice(this.price);
  }

  setPrice(price: number): void {
    this.price = price;
    for (const listener of this.listeners) listener.onPrice(price);
  }
}
