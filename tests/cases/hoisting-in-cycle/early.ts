import { hoisted, Late, Size } from './late.ts';
console.log(hoisted(), Size);
try {
  console.log(typeof Late);
} catch (error) {
  console.log((error as Error).name);
}
