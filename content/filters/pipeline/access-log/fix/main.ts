import { createApp } from 'lab/mvc';
import { Films } from './films.ts';

export const app = createApp(Films);

app.use(async function accessLog({ request, response }, next) {
  await next();
  console.log('log:', request.path, response.statusCode);
});

await app.send('GET /films/1');
await app.send('GET /films/9');
await app.send('GET /flims/1'); // The link in the newsletter.
