export class InvoiceNumbers {
  private static instance: InvoiceNumbers | undefined;

  static get(): InvoiceNumbers {
    return InvoiceNumbers.instance ?? new InvoiceNumbers();
  }

  private last = 0;

  private constructor() {}

  next(): number {
    this.last += 1;
    return this.last;
  }
}

for (const customer of ['Ada', 'Grace', 'Lin']) {
  console.log(`${customer}: invoice ${InvoiceNumbers.get().next()}`);
}
