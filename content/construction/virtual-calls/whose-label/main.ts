class Parcel {
  constructor() {
    console.log(this.label());
  }

  label(): string {
    return 'parcel';
  }
}

class ExpressParcel extends Parcel {
  hours = 24;

  override label(): string {
    return `express, ${this.hours} hours`;
  }
}

new ExpressParcel();
