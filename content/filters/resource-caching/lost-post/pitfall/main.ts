import { createApp } from 'lab/mvc';
import type { ActionResult, FilterContext } from 'lab/mvc';
import { Expenses, claims } from './expenses.ts';

const stored = new Map<string, ActionResult>();

function keyOf({ request, user }: FilterContext): string {
  const { method, path, queryString } = request;
  return JSON.stringify([user, method, path, queryString]);
}

export const app = createApp(Expenses);
app.filters.add({
  name: 'Cache',
  onResourceExecuting(context) {
    const hit = stored.get(keyOf(context));
    if (hit) context.result = hit;
  },
  onResourceExecuted(context) {
    if (context.response.statusCode !== 200) return;
    if (context.result) stored.set(keyOf(context), context.result);
  },
});

for (const item of ['taxi', 'hotel']) {
  const reply = await app.send('POST /claims', { user: 'ada', body: { item } });
  console.log(`${item}:`, reply.body);
}
console.log('on file:', claims);
