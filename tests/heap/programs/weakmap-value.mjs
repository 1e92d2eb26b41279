// grows: Client
// names: registry -> rooms -> lobby -> members
// Values in a WeakMap last as long as their keys, and the keys are never let go.
import { rounds } from './_rounds.mjs';

class Client {
  constructor(id) {
    this.id = id;
  }
}
class Permissions {
  constructor() {
    this.rules = new Array(200).fill(0);
  }
}
const permissionsOf = new WeakMap();
const registry = { rooms: { lobby: { members: [] } } };
async function handle(id) {
  const client = new Client(id);
  permissionsOf.set(client, new Permissions());
  registry.rooms.lobby.members.push(client);
}

await rounds(handle, 1000);
