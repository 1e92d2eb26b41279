// grows: Buffer
// names: uploads
import { rounds } from './_rounds.mjs';

const uploads = new Map();
const handle = (id) => {
  uploads.set(id, Buffer.alloc(5e6));
};

await rounds(handle, 5);
