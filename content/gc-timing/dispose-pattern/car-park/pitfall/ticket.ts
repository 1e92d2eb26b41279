export const carPark = { free: 2 };

export class Ticket {
  constructor() {
    carPark.free--;
  }

  [Symbol.dispose](): void {
    carPark.free++;
  }
}
