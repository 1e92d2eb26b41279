import { createApp, statusCode } from 'lab/mvc';
import { Parcels } from './parcels.ts';

export const app = createApp(Parcels);

app.filters.add({
  name: 'Apologise',
  onException(context) {
    context.result = statusCode(503, 'Try again later');
  },
});

for (const path of ['/track', '/label/7', '/account', '/history']) {
  const { status, body } = await app.send(`GET ${path}`);
  console.log(path, status, body || '(no body)');
}
