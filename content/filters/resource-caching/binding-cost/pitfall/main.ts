import { createApp } from 'lab/mvc';
import type { ActionResult } from 'lab/mvc';
import { Profiles } from './profiles.ts';

const stored = new Map<string, ActionResult>();

export const app = createApp(Profiles);
app.filters.add({
  name: 'Cache',
  onActionExecuting(context) {
    const hit = stored.get(context.request.path);
    if (hit) context.result = hit;
  },
  onActionExecuted({ request, result }) {
    if (result?.statusCode === 200) stored.set(request.path, result);
  },
});

await app.send('GET /staff/7');
await app.send('GET /staff/7');
await app.send('GET /staff/7');
