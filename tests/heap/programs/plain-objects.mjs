// grows: hits totalMs buckets
// names: metrics -> byRoute
// Metrics are keyed by URL, with its id in it. Nothing has a class name, and the decoy is plain too.
import { rounds } from './_rounds.mjs';

const metrics = { byRoute: {} };
const recent = [];
async function handle(id) {
  const route = 'GET /users/' + id;
  (metrics.byRoute[route] ??= { hits: 0, totalMs: 0, buckets: new Array(20).fill(0) }).hits++;
  recent.push({ route: 'user ' + id, status: 200, rows: new Array(300).fill(0) });
  if (recent.length > 1500) recent.shift();
}

await rounds(handle, 1000);
