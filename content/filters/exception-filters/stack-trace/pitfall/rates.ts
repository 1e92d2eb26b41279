import { get } from 'lab/mvc';

function connect(address: string, user: string): string {
  throw new Error(`Login failed for ${user} at ${address}`);
}

export class Rates {
  @get('/rates')
  list() {
    return connect('db.internal:5432', 'parcels_admin');
  }
}
