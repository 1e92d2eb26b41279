import { load, type Product } from './database.ts';

export class Catalog {
  #loaded = new Map<string, WeakRef<Product>>();

  find(id: string): Product {
    if (!this.#loaded.has(id)) this.#loaded.set(id, new WeakRef(load(id)));
    return this.#loaded.get(id)!.deref() ?? load(id);
  }
}
