export class Invoice {
  readonly footer = new Footer(this);
  readonly currency = 'EUR';
}

class Footer {
  private readonly currency: string;

  constructor(invoice: Invoice) {
    this.currency = invoice.currency;
  }

  print(total: number): string {
    return `Total: ${total} ${this.currency}`;
  }
}

// @picture Invoice
console.log(new Invoice().footer.print(120));
