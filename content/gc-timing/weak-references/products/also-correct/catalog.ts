import { load, type Product } from './database.ts';

export class Catalog {
  #refs: WeakRef<Product>[] = [];

  find(id: string): Product {
    const living = this.#refs.flatMap((ref) => ref.deref() ?? []);
    const product = living.find((known) => known.id === id) ?? load(id);
    this.#refs = [...new Set([...living, product])].map((p) => new WeakRef(p));
    return product;
  }
}
