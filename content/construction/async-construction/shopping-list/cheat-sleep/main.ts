import { pause, type Storage, storageWith } from './storage.ts';

class ShoppingList {
  items: string[] = [];

  constructor(storage: Storage) {
    this.restore(storage).catch(() => console.warn('could not restore'));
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
  await pause();
  return list;
}

const list = await openList(storageWith(['milk', 'bread']));
list.add('eggs');
console.log('after adding:', list.items);
await pause();
console.log('a moment later:', list.items);
