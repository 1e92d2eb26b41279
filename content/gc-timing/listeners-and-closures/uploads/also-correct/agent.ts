import { Transfer, type LocalFile } from './transfer.ts';

export class Agent {
  #active = new Set<Transfer>();

  upload(file: LocalFile): Promise<string> {
    const transfer = new Transfer(file);
    this.#active.add(transfer);
    return transfer.send().finally(() => this.#active.delete(transfer));
  }

  shutDown(): void {
    for (const transfer of this.#active) transfer.cancel();
  }
}
