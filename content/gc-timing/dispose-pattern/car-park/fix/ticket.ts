export const carPark = { free: 2 };

export class Ticket {
  #disposed = false;

  constructor() {
    carPark.free--;
  }

  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    carPark.free++;
  }
}
