class Ledger {
  static readonly instance = new Ledger();

  readonly onShelf = 8;
  reserved = 0;
}

export class Stock {
  static instance: Stock;

  private readonly ledger = Ledger.instance;

  available(): number {
    return this.ledger.onShelf - this.ledger.reserved;
  }
}

export class Orders {
  static instance: Orders;

  private readonly ledger = Ledger.instance;

  place(count: number): string {
    this.ledger.reserved += count;
    return `tea: ${this.ledger.onShelf - this.ledger.reserved} left`;
  }
}

Stock.instance = new Stock();
Orders.instance = new Orders();
