import { get, ok, statusCode } from 'lab/mvc';

export const directory = { online: true };

export class Staff {
  @get('/staff')
  list() {
    if (!directory.online) return statusCode(503, 'directory offline');
    return ok('Ada, Lin, Omar');
  }
}
