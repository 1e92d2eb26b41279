const table: (string | undefined)[] = [];

/** Gives out the lowest free handle. */
export function open(path: string): number {
  let handle = 0;
  while (table[handle]) handle++;
  table[handle] = path;
  console.log(`open ${path} as handle ${handle}`);
  return handle;
}

export function close(handle: number): void {
  console.log(`close handle ${handle} (${table[handle]})`);
  table[handle] = undefined;
}

export function write(handle: number): string {
  if (!table[handle]) throw new Error(`bad handle ${handle}`);
  return `wrote to ${table[handle]}`;
}
