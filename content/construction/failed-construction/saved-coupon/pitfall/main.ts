class Coupon {
  private constructor(readonly percent: number) {
    if (!(percent >= 1 && percent <= 100)) {
      throw new Error(`a coupon is 1 to 100 per cent, not ${percent}`);
    }
  }

  static create(percent: unknown): Coupon {
    if (typeof percent !== 'number') throw new Error('percent is not a number');
    return new Coupon(percent);
  }

  apply(price: number): number {
    return price - (price * this.percent) / 100;
  }
}

export function loadCoupon(json: string): Coupon {
  const saved = JSON.parse(json);
  return Object.assign(Object.create(Coupon.prototype), saved);
}

try {
  const coupon = loadCoupon('{ "percent": 150 }');
  console.log('is a Coupon:', coupon instanceof Coupon);
  console.log('to pay:', coupon.apply(80));
} catch (error) {
  console.log(String(error));
}
