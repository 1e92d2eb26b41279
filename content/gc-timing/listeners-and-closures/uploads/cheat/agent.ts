import { Transfer, type LocalFile } from './transfer.ts';

export class Agent {
  upload(file: LocalFile): Promise<string> {
    return new Transfer(file).send();
  }

  shutDown(): void {}
}
