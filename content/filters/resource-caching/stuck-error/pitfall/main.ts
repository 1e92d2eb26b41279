import { createApp } from 'lab/mvc';
import type { ActionResult } from 'lab/mvc';
import { Staff, directory } from './staff.ts';

const stored = new Map<string, ActionResult>();

export const app = createApp(Staff);
app.filters.add({
  name: 'Cache',
  onResourceExecuting(context) {
    const hit = stored.get(context.request.path);
    if (hit) context.result = hit;
  },
  onResourceExecuted({ request, result }) {
    if (result) stored.set(request.path, result);
  },
});

for (const online of [false, true, true]) {
  directory.online = online;
  const { status, body } = await app.send('GET /staff');
  console.log(online ? 'up:  ' : 'down:', status, body);
}
