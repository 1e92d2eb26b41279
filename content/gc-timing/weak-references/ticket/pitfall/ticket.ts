import { warmUp } from './printer.ts';

export interface Booking {
  seat: string;
}

export async function printTicket(ref: WeakRef<Booking>): Promise<string> {
  if (!ref.deref()) return 'Nothing to print';
  await warmUp();
  return `Ticket for seat ${ref.deref()?.seat}`;
}
