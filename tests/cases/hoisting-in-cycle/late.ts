import './early.ts';
export function hoisted(): string {
  return 'function';
}
export enum Size {
  Small,
}
export class Late {}
await null;
console.log('late ends');
