import { createApp } from 'lab/mvc';
import { Parcels } from './parcels.ts';

export const app = createApp(Parcels);

app.use(async function apologise({ response }, next) {
  try {
    await next();
  } catch (error) {
    if (response.hasStarted) throw error;
    response.statusCode = 503;
    response.write('Try again later');
  }
});

for (const path of ['/track', '/label/7', '/account', '/history']) {
  const { status, body } = await app.send(`GET ${path}`);
  console.log(path, status, body || '(no body)');
}
