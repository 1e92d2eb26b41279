import { createApp, ok } from 'lab/mvc';
import type { ActionExecutedContext } from 'lab/mvc';
import { Items } from './items.ts';

class Envelope {
  onActionExecuted(context: ActionExecutedContext) {
    const { result } = context;
    if (!result) return;
    context.result = ok({ data: result.value });
  }
}

export const app = createApp(Items);
app.filters.add(new Envelope());

for (const request of ['GET /items/1', 'GET /items/9', 'POST /items']) {
  const { status, body } = await app.send(request);
  console.log(`${request}:`, status, body);
}
