import { createApp, notFound, text } from 'lab/mvc';
import type { EndpointFilter } from 'lab/mvc';

function tide(port: string) {
  return port === 'dover' ? 'High tide at 06:40' : notFound();
}

const log: EndpointFilter = async (context, next) => {
  const answer = await next(context);
  console.log('log:', context.httpContext.request.path, answer);
};

export const app = createApp();
app.mapGet('/tides/{port}', tide, text('port')).addEndpointFilter(log);

console.log(await app.send('GET /tides/dover'));
console.log(await app.send('GET /tides/atlantis'));
