import { pause, type Storage, storageWith } from './storage.ts';

class ShoppingList {
  items: string[] = [];
  readonly ready: Promise<void>;

  constructor(storage: Storage) {
    this.ready = this.restore(storage);
  }

  private async restore(storage: Storage): Promise<void> {
    this.items = await storage.read();
  }

  add(item: string): void {
    this.items.push(item);
  }
}

export async function openList(storage: Storage): Promise<ShoppingList> {
  const list = new ShoppingList(storage);
  await list.ready;
  return list;
}

const list = await openList(storageWith(['milk', 'bread']));
list.add('eggs');
console.log('after adding:', list.items);
await pause();
console.log('a moment later:', list.items);
