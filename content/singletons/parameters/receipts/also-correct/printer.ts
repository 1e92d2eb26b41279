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
let chosen: string | undefined;

export function setUp(settings: Settings): void {
  const wanted = `${settings.currency}/${settings.width}`;
  if (chosen === wanted) return;
  if (chosen) throw new RangeError(`${wanted} conflicts with ${chosen}`);
  chosen = wanted;
  printer = new Printer({ ...settings });
}

export function getPrinter(): Printer {
  if (!printer) throw new Error('No settings yet');
  return printer;
}
