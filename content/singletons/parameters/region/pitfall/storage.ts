class FileStore {
  constructor(readonly region: string) {}

  save(file: string): void {
    console.log(`${file} saved in ${this.region}`);
  }
}

let store: FileStore | undefined;

export function getStorage(region: string): FileStore {
  store ??= new FileStore(region);
  return store;
}
