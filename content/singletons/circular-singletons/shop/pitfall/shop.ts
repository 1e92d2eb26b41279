export class Stock {
  static instance: Stock;

  private readonly orders = Orders.instance;
  readonly onShelf = 8;

  available(): number {
    return this.onShelf - this.orders.reserved;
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
