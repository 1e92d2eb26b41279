class FileStore {
  constructor(readonly region: string) {}

  save(file: string): void {
    console.log(`${file} saved in ${this.region}`);
  }
}

let store: FileStore | undefined;

export function getStorage(region: string): FileStore {
  store ??= new FileStore(region);
  if (store.region !== region) {
    throw new Error(
      `Storage is in ${store.region}, so it cannot be in ${region}`,
    );
  }
  return store;
}
