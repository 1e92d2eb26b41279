// grows: Connection
// names: timer -> heartbeat -> connection
// holder: timer
// Each connection starts a heartbeat that nothing stops.
import { remember } from './_page-cache.mjs';
import { rounds } from './_rounds.mjs';

class Connection {
  constructor(id) {
    this.id = id;
    this.outbox = new Array(50).fill(0);
  }
  ping() {
    this.outbox[0]++;
  }
}
function connect(id) {
  const connection = new Connection(id);
  setInterval(function heartbeat() {
    connection.ping();
  }, 600_000);
  return connection;
}
async function handle(id) {
  connect(id).ping();
  remember(id);
}

await rounds(handle, 1000);
