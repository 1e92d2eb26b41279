import { allowAnonymous, get, post } from 'lab/mvc';

export const keys = new Map([
  ['gardener', { readOnly: false }],
  ['display', { readOnly: true }],
]);

export const beds = { litres: 0 };

export class Greenhouse {
  @allowAnonymous
  @get('/ping')
  ping() {}

  @get('/humidity')
  humidity() {
    return '61%';
  }

  @post('/water')
  water() {
    beds.litres += 50;
  }
}
