import { createApp, statusCode } from 'lab/mvc';
import type { EndpointFilter } from 'lab/mvc';
import { Ports, saveReading } from './ports.ts';

export const site = { isClosed: true };
export const app = createApp();

const closed: EndpointFilter = (context, next) =>
  site.isClosed ? statusCode(503, 'Back at noon') : next(context);

app.mapControllers(Ports).addEndpointFilter(closed);
app.mapPost('/readings', saveReading).addEndpointFilter(closed);

for (const path of ['/ports', '/readings']) {
  const { status, body } = await app.send(`POST ${path}`);
  console.log(path, status, body);
}
