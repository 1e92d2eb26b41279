// grows: Upload
// names: shutdown -> AbortSignal -> cancelUpload -> upload
// holder: signal
// Each upload listens to the shutdown signal of the whole process.
import { setMaxListeners } from 'node:events';
import { rounds } from './_rounds.mjs';

const shutdown = new AbortController();
setMaxListeners(0, shutdown.signal);
class Upload {
  constructor(id) {
    this.id = id;
    this.chunks = new Array(50).fill(0);
  }
  cancel() {
    this.chunks.length = 0;
  }
}
async function handle(id) {
  const upload = new Upload(id);
  shutdown.signal.addEventListener(
    'abort',
    function cancelUpload() {
      upload.cancel();
    },
    { once: true },
  );
}

await rounds(handle, 1000);
