import { createApp, forbidden, unauthorized } from 'lab/mvc';
import { Greenhouse, beds, keys } from './greenhouse.ts';

export const app = createApp(Greenhouse);
app.use(async ({ request, response }, next) => {
  const key = keys.get(String(request.headers.get('x-key')));
  const allowed = key && (!key.readOnly || request.method === 'GET');
  if (allowed || request.path === '/ping') await next();
  else response.statusCode = key ? 403 : 401;
});

const headers = { 'x-key': 'display' };
console.log('display:', (await app.send('POST /water', { headers })).status);
console.log('no key:', (await app.send('POST /water')).status);
console.log('litres poured:', beds.litres);
