/** Why something could not be stored. */
export type StorageProblem = 'denied' | 'full';

/** A store, or the stand-in for one that `allOrNone` gives. */
export type RecordWriter = Pick<Store, 'write'>;

/** Part of every key, so that one version of the site never overwrites another's records. */
const FORMAT_VERSION = 1;

/** JSON records in a `Storage` that may be denied or full. Nothing here throws. */
export class Store {
  readonly #open: () => Storage;
  readonly #sitePrefix: string;
  readonly #prefix: string;

  /** `open` is a function because merely naming `localStorage` throws where it is denied. */
  constructor(open: () => Storage, siteKey: string) {
    this.#open = open;
    // Two courses, or two copies of one, may share an origin, as on GitHub Pages.
    this.#sitePrefix = `lifecycle-lab:${siteKey}:`;
    this.#prefix = `${this.#sitePrefix}v${FORMAT_VERSION}:`;
  }

  get denied(): boolean {
    return this.#attempt((storage) => storage.getItem(this.#prefix)) === undefined;
  }

  /** A record that is missing or damaged reads as `undefined`. */
  read(name: string): unknown {
    return this.#attempt((storage) => JSON.parse(storage.getItem(this.#prefix + name) ?? ''));
  }

  write(name: string, record: unknown): StorageProblem | undefined {
    try {
      this.#open().setItem(this.#prefix + name, JSON.stringify(record));
      return undefined;
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? 'full' : 'denied';
    }
  }

  remove(name: string): void {
    this.#attempt((storage) => storage.removeItem(this.#prefix + name));
  }

  namesStarting(start: string): string[] {
    return this.#keysStarting(this.#prefix + start).map((key) => key.slice(this.#prefix.length));
  }

  readStarting(start: string): unknown[] {
    return this.namesStarting(start).map((name) => this.read(name));
  }

  /** Removes this site's records of every version, damaged ones included. */
  clear(): void {
    for (const key of this.#keysStarting(this.#sitePrefix)) {
      this.#attempt((storage) => storage.removeItem(key));
    }
  }

  #keysStarting(start: string): string[] {
    const keys = this.#attempt((storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''),
    );
    return (keys ?? []).filter((key) => key.startsWith(start)).sort();
  }

  #attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(this.#open());
    } catch {
      return undefined;
    }
  }
}
