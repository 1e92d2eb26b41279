interface Order {
  item: string;
}

class Message {
  readonly body: object;

  constructor(body: object) {
    this.body = body;
  }
}

export class OrderMessage extends Message {
  // @ts-expect-error The compiler does warn about this one.
  readonly body!: Order;

  constructor(order: Order) {
    super(order);
  }
}

// @picture OrderMessage
const message = new OrderMessage({ item: 'kettle' });
console.log('body:', message.body);
