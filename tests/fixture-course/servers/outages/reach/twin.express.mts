// Run: express@4
// Run: express@5
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';

// Without this listener, an unhandled rejection ends the process.
const rejected = once(process, 'unhandledRejection');

const app = express();
function find(): never {
  throw new Error('database down');
}
app.get('/sync', find);
app.get('/async', async () => find());
const apologise: express.ErrorRequestHandler = (
  _error,
  _request,
  response,
  _next,
) => response.sendStatus(503);
app.use(apologise);

const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
for (const path of ['/sync', '/async']) {
  const outcome = await Promise.race([
    fetch(url + path).then(({ status }) => status),
    rejected.then(() => 'unhandled rejection'),
  ]);
  console.log(path, outcome);
}
server.closeAllConnections();
server.close();
