import { watch } from 'lab/gc';

export const openFiles = new Set<string>();

const forgotten = new FinalizationRegistry((path: string) => {
  console.warn(`Leak: ${path} was never disposed`);
});

export class CsvFile {
  constructor(readonly path: string) {
    openFiles.add(path);
    forgotten.register(this, path, this);
    watch(this, path);
  }

  [Symbol.dispose](): void {
    forgotten.unregister(this);
    openFiles.delete(this.path);
  }
}
