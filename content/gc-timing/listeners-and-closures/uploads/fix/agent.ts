import { Transfer, type LocalFile } from './transfer.ts';

export class Agent {
  #shutdown = new AbortController();

  async upload(file: LocalFile): Promise<string> {
    const { signal } = this.#shutdown;
    const transfer = new Transfer(file);
    const cancel = () => transfer.cancel();
    signal.addEventListener('abort', cancel);
    try {
      return await transfer.send();
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  shutDown(): void {
    this.#shutdown.abort();
  }
}
