import { collect, watch } from 'lab/gc';
import { File } from './file.ts';

function saveDraft(): void {
  using draft = watch(new File('draft'), 'draft');
}

saveDraft();
const log = watch(new File('audit log'), 'audit log');
await collect();
try {
  console.log(log.write());
} catch (error) {
  console.log(String(error));
}
