import anonymous, { renamed, shapes, Shape } from './forms.ts';
import * as all from './forms.ts';
import Unnamed from './unnamed.ts';

const square: Shape = { sides: 4 };
console.log(anonymous.name, Unnamed.name, renamed, square);
console.log(Object.keys(all), shapes.sides);
console.log({ renamed }, anonymous());

function shadow(renamed: string): string {
  return renamed;
}
console.log(shadow('local'));

try {
  // @ts-expect-error imports are read-only
  renamed = 2;
} catch (error) {
  console.log((error as Error).name);
}
