import { createApp, statusCode } from 'lab/mvc';
import { Rates } from './rates.ts';

export const app = createApp(Rates);
let incidents = 0;

app.filters.add({
  name: 'ErrorPage',
  onException(context) {
    const incident = ++incidents;
    console.log(`log: incident ${incident}:`, context.exception);
    context.result = statusCode(500, { message: 'Sorry, we failed', incident });
  },
});

const { body } = await app.send('GET /rates');
console.log('the caller sees:', body);
