interface Settings {
  currency: string;
  width: number;
}

class Printer {
  constructor(readonly settings: Settings) {}

  total(amount: number): string {
    const { currency, width } = this.settings;
    return 'Total' + `${currency} ${amount}`.padStart(width - 5, '.');
  }
}

let printer: Printer | undefined;

export function setUp(settings: Settings): void {
  printer ??= new Printer(settings);
  if (printer.settings !== settings) throw new Error('Already set up');
}

export function getPrinter(): Printer {
  if (!printer) throw new Error('Call setUp first');
  return printer;
}
