import { createApp } from 'lab/mvc';
import { Bikes, Refusal } from './bikes.ts';

export const app = createApp(Bikes);

app.filters.add({
  name: 'Errors',
  onResourceExecuted(context) {
    const { exception, response } = context;
    if (!exception) return;
    const refused = exception instanceof Refusal;
    response.statusCode = refused ? 409 : 500;
    response.write(refused ? exception.message : 'Something went wrong');
    context.exceptionHandled = true;
  },
});

for (const path of ['/park/unlock/2', '/park/unlock/3', '/harbour/unlock/1']) {
  const { status, body } = await app.send(`POST ${path}`);
  console.log(path, status, body || '(no body)');
}
