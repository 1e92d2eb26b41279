import { collect, watch } from 'lab/gc';

export const folders = new Set<string>();
const registry = new FinalizationRegistry(remove);
let count = 0;

function remove(path: string): void {
  if (folders.delete(path)) console.log(`remove ${path}`);
}

export class TempFolder {
  readonly path = `unpack-${++count}`;

  constructor() {
    folders.add(this.path);
    registry.register(this, this.path);
    watch(this, 'folder');
  }

  [Symbol.dispose](): void {
    remove(this.path);
  }
}

export async function download(path: string): Promise<void> {
  console.log(`download into ${path}`);
  await collect(); // A real wait only sometimes includes a collection.
}

export function unpack(path: string): string {
  if (!folders.has(path)) throw new Error(`${path} does not exist`);
  return 'installed';
}
