export interface Handle {
  readLines(): string[];
  close(): void;
}

/** A small disk on which a file can be open only once at a time. */
export class Disk {
  readonly files = new Map<string, string>();
  readonly locked = new Set<string>();

  open(name: string): Handle {
    if (this.locked.has(name)) throw new Error(`${name} is locked`);
    this.locked.add(name);
    return {
      readLines: () => {
        if (!this.locked.has(name)) throw new Error(`${name} is closed`);
        return this.files.get(name)?.split('\n') ?? [];
      },
      close: () => this.locked.delete(name),
    };
  }
}
