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
  const { currency, width } = printer.settings;
  if (currency !== settings.currency || width !== settings.width) {
    throw new Error(`Already set up for ${currency}, width ${width}`);
  }
}

export function getPrinter(): Printer {
  if (!printer) throw new Error('Call setUp first');
  return printer;
}
