import { load, type Product } from './database.ts';

export class Catalog {
  #loaded = new Map<string, WeakRef<Product>>();

  find(id: string): Product {
    let product = this.#loaded.get(id)?.deref();
    if (!product) {
      product = load(id);
      this.#loaded.set(id, new WeakRef(product));
    }
    return product;
  }
}
