// @picture static Delivery
export class Delivery {
  static readonly standard = new Delivery(5);
  static readonly vatRate = 0.2;

  readonly price: number;

  constructor(net: number) {
    this.price = net + net * Delivery.vatRate;
  }
}

console.log('standard:', Delivery.standard.price);
console.log('same, made later:', new Delivery(5).price);
