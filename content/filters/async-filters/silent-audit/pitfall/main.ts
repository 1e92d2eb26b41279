import { createApp, statusCode } from 'lab/mvc';
import type { ActionExecutingContext, ActionNext } from 'lab/mvc';
import type { FilterContext } from 'lab/mvc';
import { Translator, wordsLeft } from './service.ts';

export const trail: string[] = [];

class Audit {
  onActionExecuted({ user, request }: FilterContext) {
    trail.push(`${user} called ${request.path}`);
  }
}

class Quota extends Audit {
  async onActionExecutionAsync(
    context: ActionExecutingContext,
    next: ActionNext,
  ) {
    if ((await wordsLeft(context.user)) > 0) await next();
    else context.result = statusCode(429, 'quota used up');
  }
}

export const app = createApp(Translator);
app.filters.add(new Quota());

const reply = await app.send('POST /translate', { user: 'lin' });
console.log('reply:', reply.body);
console.log('audit trail:', trail);
