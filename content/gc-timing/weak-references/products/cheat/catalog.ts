import { load, type Product } from './database.ts';

export class Catalog {
  find(id: string): Product {
    return load(id);
  }
}
