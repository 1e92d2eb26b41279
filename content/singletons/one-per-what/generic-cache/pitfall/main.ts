import { Customer, Product } from './models.ts';

class Cache<T> {
  private static instance: Cache<unknown> | undefined;
  readonly byId = new Map<number, T>();

  static of<T>(): Cache<T> {
    Cache.instance ??= new Cache();
    return Cache.instance as Cache<T>;
  }
}

Cache.of<Product>().byId.set(7, new Product('Teapot'));
Cache.of<Customer>().byId.set(7, new Customer('ada@example.com'));

export const product = Cache.of<Product>().byId.get(7);
console.log('product 7 is', product);
