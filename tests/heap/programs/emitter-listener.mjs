// grows: Session
// names: config -> reload -> onReload
// holder: listener
// Each session subscribes with one bound function and unsubscribes with another.
import { EventEmitter } from 'node:events';
import { remember } from './_page-cache.mjs';
import { rounds } from './_rounds.mjs';

class ConfigStore extends EventEmitter {}
const config = new ConfigStore();
config.setMaxListeners(0);
class Session {
  constructor(id) {
    this.id = id;
    this.history = new Array(50).fill(0);
    config.on('reload', this.onReload.bind(this));
  }
  onReload() {
    this.history.fill(1);
  }
  close() {
    config.off('reload', this.onReload.bind(this));
  }
}
async function handle(id) {
  new Session(id).close();
  remember(id);
}

await rounds(handle, 1000);
