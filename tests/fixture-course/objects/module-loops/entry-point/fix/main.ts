import { parse } from './parse.ts';

export const ledger = [30, -12].map(parse);
console.log(ledger);
