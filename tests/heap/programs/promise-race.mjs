// grows: QueryResult
// names: connectionLost -> promise
// holder: promise
// Each query is raced against a promise that lasts as long as the process.
import { remember } from './_page-cache.mjs';
import { rounds } from './_rounds.mjs';

const connectionLost = new Promise((_, reject) => process.once('SIGHUP', reject));
class QueryResult {
  constructor(id) {
    this.id = id;
    this.rows = new Array(50).fill(0);
  }
}
async function query(id) {
  return new QueryResult(id);
}
async function handle(id) {
  const result = await Promise.race([query(id), connectionLost]);
  remember(result.id);
}

await rounds(handle, 1000);
