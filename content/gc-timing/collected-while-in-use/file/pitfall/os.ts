import { collect } from 'lab/gc';

const handles = new Set<number>();
let nextHandle = 3;

export function open(path: string): number {
  handles.add(nextHandle);
  return nextHandle++;
}

export function close(handle: number): void {
  console.log(`close handle ${handle}`);
  handles.delete(handle);
}

export async function readAll(handle: number): Promise<string> {
  console.log('read chunk 1');
  await collect(); // A real wait only sometimes includes a collection.
  if (!handles.has(handle)) throw new Error(`bad handle ${handle}`);
  console.log('read chunk 2');
  return 'the whole file';
}
