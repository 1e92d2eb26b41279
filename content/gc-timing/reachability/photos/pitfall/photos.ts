import { decode, type Photo } from './decode.ts';

export class Photos {
  static #cache = new Map<string, Photo>();

  static get(file: string): Photo {
    const cache = Photos.#cache;
    const photo = cache.get(file) ?? decode(file);
    cache.set(file, photo);
    return photo;
  }
}
