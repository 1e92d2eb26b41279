export class InvoiceNumbers {
  static readonly instance = new InvoiceNumbers();
  private last = 1000;

  private constructor() {}

  next(): number {
    return ++this.last;
  }
}
