// grows: Revision
// names: sheet -> latest -> previous
// Each revision points at the one before.
import { remember } from './_page-cache.mjs';
import { rounds } from './_rounds.mjs';

class Revision {
  constructor(id, previous) {
    this.id = id;
    this.cells = new Array(50).fill(0);
    this.previous = previous;
  }
}
class Spreadsheet {
  latest = null;
  edit(id) {
    this.latest = new Revision(id, this.latest);
  }
}
const sheet = new Spreadsheet();
async function handle(id) {
  sheet.edit(id);
  remember(id);
}

await rounds(handle, 1000);
