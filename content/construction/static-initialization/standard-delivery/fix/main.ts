// @picture static Delivery
export class Delivery {
  static readonly vatRate = 0.2;
  // Keep this below vatRate, which the constructor reads.
  static readonly standard = new Delivery(5);

  readonly price: number;

  constructor(net: number) {
    this.price = net + net * Delivery.vatRate;
  }
}

console.log('standard:', Delivery.standard.price);
console.log('same, made later:', new Delivery(5).price);
