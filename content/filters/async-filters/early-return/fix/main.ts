import { createApp, statusCode } from 'lab/mvc';
import type { ActionExecutingContext, ActionNext } from 'lab/mvc';
import { Translator, loadAccount } from './service.ts';

class Quota {
  async onActionExecutionAsync(
    context: ActionExecutingContext,
    next: ActionNext,
  ) {
    const account = await loadAccount(context.user);
    if (account.paying) return next();
    if (account.wordsLeft === 0) {
      context.result = statusCode(429, 'quota used up');
      return;
    }
    await next();
  }
}

export const app = createApp(Translator);
app.filters.add(new Quota());

console.log('free:', await app.send('POST /translate', { user: 'lin' }));
console.log('paying:', await app.send('POST /translate', { user: 'ada' }));
