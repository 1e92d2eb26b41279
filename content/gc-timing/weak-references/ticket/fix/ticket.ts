import { warmUp } from './printer.ts';

export interface Booking {
  seat: string;
}

export async function printTicket(ref: WeakRef<Booking>): Promise<string> {
  const booking = ref.deref();
  if (!booking) return 'Nothing to print';
  await warmUp();
  return `Ticket for seat ${booking.seat}`;
}
