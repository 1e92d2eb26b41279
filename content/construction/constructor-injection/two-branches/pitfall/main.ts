import { Printer } from './printer.ts';

const current = { printer: new Printer() };

class Till {
  constructor() {
    current.printer.print('WELCOME');
  }

  sell(item: string): void {
    current.printer.print(item);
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
