import { Printer } from './printer.ts';

class Till {
  private welcomed = false;

  constructor(private readonly printer: Printer) {}

  sell(item: string): void {
    if (!this.welcomed) this.printer.print('WELCOME');
    this.welcomed = true;
    this.printer.print(item);
  }
}

export function openTill(printer: Printer): Till {
  return new Till(printer);
}

const york = new Printer();
const leeds = new Printer();
const yorkTill = openTill(york);
const leedsTill = openTill(leeds);
yorkTill.sell('scone');
leedsTill.sell('tea');

console.log('York:', york.lines);
console.log('Leeds:', leeds.lines);
