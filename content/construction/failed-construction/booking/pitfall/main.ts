export const calendar = new Map<number, Booking>();

class Booking {
  readonly room: number;
  readonly nights: number;

  constructor(room: number, nights: number) {
    this.room = room;
    calendar.set(room, this);
    if (nights < 1) throw new RangeError('stay at least one night');
    this.nights = nights;
  }
}

export function book(room: number, nights: number): Booking {
  if (calendar.has(room)) throw new Error(`room ${room} is taken`);
  return new Booking(room, nights);
}

// @picture Booking
for (const nights of [0, 2]) {
  try {
    book(12, nights);
    console.log(`booked for ${nights} nights`);
  } catch (error) {
    console.log('refused:', (error as Error).message);
  }
}

console.log('in room 12:', calendar.get(12));
