import { create } from './framework.ts';

export class SeatMap {
  static readonly instance = new SeatMap();

  private readonly taken = new Set<string>();

  private constructor() {}

  book(seat: string, name: string): string {
    if (this.taken.has(seat)) return `${seat} is taken`;
    this.taken.add(seat);
    return `${name} gets ${seat}`;
  }
}

try {
  console.log(SeatMap.instance.book('14C', 'Ada'));
  console.log(create(SeatMap).book('14C', 'Grace'));
} catch (error) {
  console.log(String(error));
}
