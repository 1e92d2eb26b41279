import { decode, type Photo } from './decode.ts';

export class Photos {
  static #cache = new Map<string, Photo>();

  static get(file: string): Photo {
    const cache = Photos.#cache;
    const photo = cache.get(file) ?? decode(file);
    cache.delete(file); // So that it goes back in as the newest.
    cache.set(file, photo);
    if (cache.size > 2) {
      const [oldest] = cache.keys();
      cache.delete(oldest);
    }
    return photo;
  }
}
