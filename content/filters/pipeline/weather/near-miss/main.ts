import { createApp } from 'lab/mvc';
import { Forecasts } from './forecasts.ts';

export const app = createApp(Forecasts);
let issued = 0;

app.filters.add({
  name: 'Prepare',
  onAuthorization({ response }) {
    response.headers.set('x-request-id', `req-${++issued}`);
  },
  onActionExecuting({ actionArguments }) {
    actionArguments.city = String(actionArguments.city).toLowerCase();
  },
});

const replies = [
  await app.send('GET /forecast/Oslo', { user: 'ada' }),
  await app.send('GET /forecast/Oslo'),
  await app.send('GET /tides', { user: 'ada' }),
];
for (const { status, headers } of replies) {
  console.log(status, 'id:', headers['x-request-id']);
}
