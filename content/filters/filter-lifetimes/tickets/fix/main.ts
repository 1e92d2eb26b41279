import { createApp } from 'lab/mvc';
import type { FilterContext } from 'lab/mvc';
import { Canteen } from './canteen.ts';

class Tickets {
  private issued = 0;

  onActionExecuting({ items }: FilterContext) {
    items.set('ticket', ++this.issued);
  }

  onActionExecuted({ response, items }: FilterContext) {
    response.headers.set('x-ticket', String(items.get('ticket')));
  }
}

export const app = createApp(Canteen);
app.filters.add(new Tickets());

const replies = await Promise.all([
  app.send('POST /orders/risotto'),
  app.send('POST /orders/soup'),
]);
for (const { body, headers } of replies) {
  console.log(`${body}: ticket ${headers['x-ticket']}`);
}
