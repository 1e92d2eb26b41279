import { bind, get, ok, use } from 'lab/mvc';

function query(table: string): string {
  throw new Error(`Cannot read ${table}: the database is down`);
}

export class Parcels {
  // The action queries the database.
  @get('/track')
  track() {
    return query('scans');
  }

  // Model binding queries it, to turn the id into a parcel.
  @get('/label/{id}', bind('parcel', () => query('parcels')))
  label(parcel: string) {
    return `Label for ${parcel}`;
  }

  // An authorization filter queries it.
  @use({ name: 'CheckSession', onAuthorization: () => query('sessions') })
  @get('/account')
  account() {
    return 'Your account';
  }

  // The result queries it, when it is written as JSON.
  @get('/history')
  history() {
    return ok({ toJSON: () => query('deliveries') });
  }
}
