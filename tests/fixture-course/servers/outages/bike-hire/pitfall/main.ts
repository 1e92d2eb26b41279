import { createApp, statusCode } from 'lab/mvc';
import { Bikes, Refusal } from './bikes.ts';

export const app = createApp(Bikes);

app.filters.add({
  name: 'Errors',
  onException(context) {
    if (context.exception instanceof Refusal) {
      context.result = statusCode(409, context.exception.message);
    }
    context.exceptionHandled = true;
  },
});

for (const path of ['/park/unlock/2', '/park/unlock/3', '/harbour/unlock/1']) {
  const { status, body } = await app.send(`POST ${path}`);
  console.log(path, status, body || '(no body)');
}
