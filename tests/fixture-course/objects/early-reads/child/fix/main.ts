export class Invoice {
  readonly footer = new Footer(this);
  readonly currency = 'EUR';
}

class Footer {
  private readonly invoice: Invoice;

  constructor(invoice: Invoice) {
    this.invoice = invoice;
  }

  print(total: number): string {
    return `Total: ${total} ${this.invoice.currency}`;
  }
}

// @picture Invoice
console.log(new Invoice().footer.print(120));
