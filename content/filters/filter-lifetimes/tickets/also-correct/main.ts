import { createApp } from 'lab/mvc';
import type { FilterContext } from 'lab/mvc';
import { Canteen } from './canteen.ts';

class Roll {
  issued = 0;
}

class Tickets {
  static inject = [Roll];
  constructor(private readonly roll: Roll) {}
  private ticket = 0;

  onActionExecuting() {
    this.ticket = ++this.roll.issued;
  }

  onActionExecuted({ response }: FilterContext) {
    response.headers.set('x-ticket', String(this.ticket));
  }
}

export const app = createApp(Canteen);
app.services.addSingleton(Roll);
app.filters.add(Tickets);

const replies = await Promise.all([
  app.send('POST /orders/risotto'),
  app.send('POST /orders/soup'),
]);
for (const { body, headers } of replies) {
  console.log(`${body}: ticket ${headers['x-ticket']}`);
}
