import { Printer } from './printer.ts';

const current = { printer: new Printer() };

class Till {
  private printer?: Printer;

  sell(item: string): void {
    if (!this.printer) {
      this.printer = current.printer;
      this.printer.print('WELCOME');
    }
    this.printer.print(item);
  }
}

export function openTill(printer: Printer): Till {
  current.printer = printer;
  return new Till();
}

const york = new Printer();
const leeds = new Printer();
const yorkTill = openTill(york);
const leedsTill = openTill(leeds);
yorkTill.sell('scone');
leedsTill.sell('tea');

console.log('York:', york.lines);
console.log('Leeds:', leeds.lines);
