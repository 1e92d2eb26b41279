import { createApp, statusCode } from 'lab/mvc';
import type { ActionExecutingContext, ActionNext } from 'lab/mvc';
import { Translator, wordsLeft } from './service.ts';

class Quota {
  async onActionExecutionAsync(
    context: ActionExecutingContext,
    next: ActionNext,
  ) {
    if ((await wordsLeft(context.user)) === 0) {
      context.result = statusCode(429, 'quota used up');
      return;
    }
    await next();
  }
}

export const app = createApp(Translator);
app.filters.add(new Quota());

const reply = await app.send('POST /translate', { user: 'omar' });
console.log('reply:', reply.status);
if (reply.unhandled) console.log('server log:', reply.unhandled);
