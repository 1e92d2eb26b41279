import { watch } from 'lab/gc';

export const free = [1, 2, 3];
const registry = new FinalizationRegistry((id: number) => free.push(id));

export class Connection {
  readonly #id: number;

  constructor(readonly region: string) {
    const id = free.pop();
    if (id === undefined) throw new Error('no free connection');
    this.#id = id;
    registry.register(this, id, this);
    watch(this, region);
  }

  query(): string {
    return `${this.region}: 12 rows`;
  }

  [Symbol.dispose](): void {
    if (registry.unregister(this)) free.push(this.#id);
  }
}
