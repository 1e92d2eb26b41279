import { Printer } from './printer.ts';

export function openTill(printer: Printer): { sell(item: string): void } {
  let heading = ['WELCOME'];
  return {
    sell(item) {
      for (const line of [...heading, item]) printer.print(line);
      heading = [];
    },
  };
}

const york = new Printer();
const leeds = new Printer();
const yorkTill = openTill(york);
const leedsTill = openTill(leeds);
yorkTill.sell('scone');
leedsTill.sell('tea');

console.log('York:', york.lines);
console.log('Leeds:', leeds.lines);
