class Bank {
  constructor(readonly name: string) {
    console.log(`connecting to ${name}`);
  }
}

class Checkout {
  bank = new Bank('the real bank');

  pay(): void {
    console.log(`paid through ${this.bank.name}`);
  }
}

const checkout = new Checkout();
checkout.bank = { name: 'a fake' };
checkout.pay();
