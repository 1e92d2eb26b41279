// grows: RequestRecord
// names: inFlight
// holder: map
// A real HTTP server notes each request, and forgets it only when it succeeds. One in five fails.
import http from 'node:http';
import { remember } from './_page-cache.mjs';
import { rounds } from './_rounds.mjs';

class RequestRecord {
  constructor(request) {
    this.url = request.url;
    this.headers = request.headers;
    this.timings = new Array(50).fill(0);
  }
}
const inFlight = new Map();
const server = http.createServer((request, response) => {
  const id = Number(request.url.slice(1));
  inFlight.set(id, new RequestRecord(request));
  remember(id);
  if (id % 5 === 0) return void response.writeHead(404).end();
  inFlight.delete(id);
  response.end('ok');
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const agent = new http.Agent({ keepAlive: true });
function handle(id) {
  return new Promise((resolve) =>
    http.get(
      { host: '127.0.0.1', port: server.address().port, path: '/' + id, agent },
      (response) => response.resume().on('end', resolve),
    ),
  );
}

await rounds(handle, 1000);
