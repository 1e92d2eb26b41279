import { createApp } from 'lab/mvc';
import type { ActionExecutingContext } from 'lab/mvc';
import { Comments } from './comments.ts';

class Audit {
  readonly order = -2500;

  onActionExecuting({ user, actionName }: ActionExecutingContext) {
    console.log(`audit: ${user} tried ${actionName}`);
  }
}

export const app = createApp(Comments);
app.filters.add(Audit);

for (const [user, text] of [
  ['ada', 'Good news'],
  ['lin', ''],
]) {
  const { status } = await app.send('POST /comments', { user, body: { text } });
  console.log(user, 'got', status);
}
