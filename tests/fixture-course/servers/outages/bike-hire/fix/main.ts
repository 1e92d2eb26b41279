import { createApp } from 'lab/mvc';
import { Bikes, Refusal } from './bikes.ts';

export const app = createApp(Bikes);

app.use(async function errors({ response }, next) {
  try {
    await next();
  } catch (error) {
    if (response.hasStarted) throw error;
    const refused = error instanceof Refusal;
    response.statusCode = refused ? 409 : 500;
    response.write(refused ? error.message : 'Something went wrong');
  }
});

for (const path of ['/park/unlock/2', '/park/unlock/3', '/harbour/unlock/1']) {
  const { status, body } = await app.send(`POST ${path}`);
  console.log(path, status, body || '(no body)');
}
