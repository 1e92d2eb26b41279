import { createApp, typeFilter } from 'lab/mvc';
import type { ActionExecutingContext } from 'lab/mvc';
import { Comments } from './comments.ts';

class Audit {
  onActionExecuting({ user, actionName }: ActionExecutingContext) {
    console.log(`audit: ${user} tried ${actionName}`);
  }
}

export const app = createApp(Comments);
app.filters.add(typeFilter(Audit, { order: -2500 }));

for (const [user, text] of [
  ['ada', 'Good news'],
  ['lin', ''],
]) {
  const { status } = await app.send('POST /comments', { user, body: { text } });
  console.log(user, 'got', status);
}
