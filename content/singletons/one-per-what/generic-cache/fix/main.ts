import { Customer, Product } from './models.ts';

class Cache<T> {
  private static instances = new Map<object, Cache<unknown>>();
  readonly byId = new Map<number, T>();

  static of<T>(type: new (...args: never[]) => T): Cache<T> {
    if (!Cache.instances.has(type)) Cache.instances.set(type, new Cache());
    return Cache.instances.get(type) as Cache<T>;
  }
}

Cache.of(Product).byId.set(7, new Product('Teapot'));
Cache.of(Customer).byId.set(7, new Customer('ada@example.com'));

export const product = Cache.of(Product).byId.get(7);
console.log('product 7 is', product);
