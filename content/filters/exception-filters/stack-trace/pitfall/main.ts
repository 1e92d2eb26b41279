import { createApp, statusCode } from 'lab/mvc';
import { Rates } from './rates.ts';

export const app = createApp(Rates);

app.filters.add({
  name: 'ErrorPage',
  onException(context) {
    context.result = statusCode(500, context.exception.stack);
  },
});

const { body } = await app.send('GET /rates');
console.log('the caller sees:', body);
