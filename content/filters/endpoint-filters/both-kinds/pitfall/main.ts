import { createApp, statusCode } from 'lab/mvc';
import { Ports, saveReading } from './ports.ts';

export const site = { isClosed: true };
export const app = createApp();

app.filters.add({
  name: 'Closed',
  onActionExecuting(context) {
    if (site.isClosed) context.result = statusCode(503, 'Back at noon');
  },
});

app.mapControllers(Ports);
app.mapPost('/readings', saveReading);

for (const path of ['/ports', '/readings']) {
  const { status, body } = await app.send(`POST ${path}`);
  console.log(path, status, body);
}
