import { body, post } from 'lab/mvc';

export const claims: string[] = [];

export class Expenses {
  @post('/claims', body<{ item: string }>('claim'))
  add({ item }: { item: string }) {
    claims.push(item);
    return 'claim received';
  }
}
