import { Mailbox, spawn } from 'lab/threads';
import { buy, leaveATimer, sellAlone, Tickets } from './tickets.ts';

Tickets.sold = 100;
await Promise.all([spawn(sellAlone), spawn(sellAlone)]);
console.log('main has sold', Tickets.sold);

const office = new Mailbox((count: number) => (Tickets.sold += count));
console.log((await Promise.all([spawn(buy, office), spawn(buy, office)])).sort());
void spawn(leaveATimer);
