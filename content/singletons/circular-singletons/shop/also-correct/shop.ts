export class Stock {
  static instance: Stock;

  readonly onShelf = 8;

  available(): number {
    return this.onShelf - Orders.instance.reserved;
  }
}

export class Orders {
  static instance: Orders;

  private readonly stock = Stock.instance;
  reserved = 0;

  place(count: number): string {
    this.reserved += count;
    return `tea: ${this.stock.onShelf - this.reserved} left`;
  }
}

Stock.instance = new Stock();
Orders.instance = new Orders();
