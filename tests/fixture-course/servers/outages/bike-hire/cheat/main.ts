import { createApp } from 'lab/mvc';
import { Bikes, Refusal } from './bikes.ts';

export const app = createApp(Bikes);

app.use(async ({ response }, next) => {
  try {
    await next();
  } catch (error) {
    response.statusCode = error instanceof Refusal ? 409 : 500;
    response.write((error as Error).message);
  }
});

for (const path of ['/park/unlock/2', '/park/unlock/3', '/harbour/unlock/1']) {
  const { status, body } = await app.send(`POST ${path}`);
  console.log(path, status, body || '(no body)');
}
