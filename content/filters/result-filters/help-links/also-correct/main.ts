import { createApp, statusCode } from 'lab/mvc';
import { Lockers } from './lockers.ts';

export const app = createApp(Lockers);

app.filters.add({
  name: 'HelpLinks',
  alwaysRun: true,
  async onResultExecutionAsync(context, next) {
    const status = context.result?.statusCode ?? 200;
    if (status >= 400) {
      const error = context.result?.value;
      context.result = statusCode(status, { help: `/help/${status}`, error });
    }
    await next();
  },
});

console.log(await app.send('POST /lockers/99/open', { user: 'ada' }));
console.log(await app.send('POST /lockers/13/open', { user: 'ada' }));
console.log(await app.send('POST /lockers/4/open'));
