import { createApp } from 'lab/mvc';
import type { FilterContext } from 'lab/mvc';
import { Canteen } from './canteen.ts';

class Tickets {
  private issued = 0;
  private ticket = 0;

  onActionExecuting() {
    this.ticket = ++this.issued;
  }

  onActionExecuted({ response }: FilterContext) {
    response.headers.set('x-ticket', String(this.ticket));
  }
}

export const app = createApp(Canteen);
app.filters.add(Tickets);

const replies = await Promise.all([
  app.send('POST /orders/risotto'),
  app.send('POST /orders/soup'),
]);
for (const { body, headers } of replies) {
  console.log(`${body}: ticket ${headers['x-ticket']}`);
}
