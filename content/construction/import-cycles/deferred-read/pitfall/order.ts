import { renderForm } from './form.ts';

export enum Status {
  Open = 'open',
  Shipped = 'shipped',
}

export function editOrder(id: number): string {
  return `Order ${id}\n${renderForm()}`;
}
