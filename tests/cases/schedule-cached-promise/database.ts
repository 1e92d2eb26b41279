import { pause } from 'lab/schedule';

export class Database {
  static opened = 0;
  static #opening: Promise<number> | undefined;

  static async get(): Promise<number> {
    return (this.#opening ??= pause('connect').then(() => ++this.opened));
  }
}
