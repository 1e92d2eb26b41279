class FileStore {
  constructor(readonly region: string) {}

  save(file: string): void {
    console.log(`${file} saved in ${this.region}`);
  }
}

const stores = new Map<string, FileStore>();

export function getStorage(region: string): FileStore {
  if (!stores.has(region)) stores.set(region, new FileStore(region));
  return stores.get(region)!;
}
