import { Transfer, type LocalFile } from './transfer.ts';

export class Agent {
  #shutdown = new AbortController();

  async upload(file: LocalFile): Promise<string> {
    const { signal } = this.#shutdown;
    const transfer = new Transfer(file);
    signal.addEventListener('abort', () => transfer.cancel());
    return await transfer.send();
  }

  shutDown(): void {
    this.#shutdown.abort();
  }
}
