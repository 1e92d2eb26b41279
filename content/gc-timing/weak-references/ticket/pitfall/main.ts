import { watch } from 'lab/gc';
import { printTicket, type Booking } from './ticket.ts';

function bookAndLeave(seat: string): WeakRef<Booking> {
  return new WeakRef(watch({ seat }, 'booking'));
}

console.log(await printTicket(bookAndLeave('14C')));
