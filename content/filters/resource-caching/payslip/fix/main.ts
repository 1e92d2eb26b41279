import { createApp } from 'lab/mvc';
import type { ActionResult, FilterContext } from 'lab/mvc';
import { Payslips } from './payslips.ts';

const stored = new Map<string, ActionResult>();

function keyOf({ request, user }: FilterContext): string {
  return JSON.stringify([user, request.path, request.queryString]);
}

export const app = createApp(Payslips);
app.filters.add({
  name: 'Cache',
  onResourceExecuting(context) {
    const hit = stored.get(keyOf(context));
    if (hit) context.result = hit;
  },
  onResourceExecuted(context) {
    if (context.result) stored.set(keyOf(context), context.result);
  },
});

async function ask(user: string, month: string) {
  const reply = await app.send(`GET /payslip?month=${month}`, { user });
  console.log(`${user} asks for ${month}:`, reply.body);
}

await ask('ada', 'May');
await ask('omar', 'May');
await ask('ada', 'June');
