import { watch } from 'lab/gc';
import { carPark, Ticket } from './ticket.ts';

function goShopping(shopIsShut: boolean): void {
  using ticket = watch(new Ticket(), 'ticket');
  if (shopIsShut) ticket[Symbol.dispose]();
}

goShopping(true);
console.log(`${carPark.free} of 2 spaces free`);
