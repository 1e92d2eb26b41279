import { giveWay, threadId, type Mailbox } from 'lab/threads';

export class Tickets {
  static sold = 0;
}

export function sellAlone(): void {
  for (let round = 0; round < 2; round++) {
    giveWay();
    console.log(`thread ${threadId()} sold its own ticket`, ++Tickets.sold);
  }
}

export async function buy(office: Mailbox<number, number>): Promise<number> {
  return office.ask(10);
}

export function leaveATimer(): void {
  setTimeout(() => console.log('a timer on a thread keeps the run alive'), 50);
}
