import { watch } from 'lab/gc';

export interface Product {
  id: string;
}

export function load(id: string): Product {
  return watch({ id }, id);
}
