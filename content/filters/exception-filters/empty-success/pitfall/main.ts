import { createApp, post, statusCode, use } from 'lab/mvc';
import type { ExceptionContext } from 'lab/mvc';

class LogErrors {
  onException(context: ExceptionContext) {
    console.log('log:', context.exception.message);
    context.exceptionHandled = true;
  }
}

class Pickups {
  @use(new LogErrors())
  @post('/pickups')
  book() {
    throw new Error('The courier did not answer');
  }
}

export const app = createApp(Pickups);
app.filters.add({
  name: 'Apologise',
  onException(context) {
    context.result = statusCode(503, 'Try again later');
  },
});

console.log(await app.send('POST /pickups'));
