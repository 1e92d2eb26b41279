import { delay, get, post } from 'lab/mvc';

export const printer = {
  reserved: false,
  postersPrinted: 0,

  /** Resolves to false if someone else has the printer. */
  async reserve() {
    const wasFree = !this.reserved;
    this.reserved = true;
    return wasFree;
  },

  release() {
    this.reserved = false;
  },
};

export class Shop {
  @get('/prices')
  prices() {
    return 'posters: 4 euros';
  }

  @post('/posters')
  async print() {
    await delay(5);
    printer.postersPrinted++;
    return 'printed';
  }
}
