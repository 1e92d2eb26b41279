import { createApp } from 'lab/mvc';

const app = createApp();
app
  .mapGet('/tide', () => 'high')
  .addEndpointFilter(async (context, next) => `first(${await next(context)})`)
  .addEndpointFilter(async (context, next) => `second(${await next(context)})`);

console.log((await app.send('GET /tide')).body);
