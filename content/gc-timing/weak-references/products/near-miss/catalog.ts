import { load, type Product } from './database.ts';

export class Catalog {
  #loaded = new Map<string, Product>();

  find(id: string): Product {
    if (!this.#loaded.has(id)) {
      this.#loaded.set(id, load(id));
    }
    return this.#loaded.get(id)!;
  }
}
