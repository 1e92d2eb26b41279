import { pause, type Storage, storageWith } from './storage.ts';

class ShoppingList {
  readonly items: string[];

  private constructor(items: string[]) {
    this.items = items;
  }

  static async open(storage: Storage): Promise<ShoppingList> {
    return new ShoppingList(await storage.read());
  }

  add(item: string): void {
    this.items.push(item);
  }
}

export async function openList(storage: Storage): Promise<ShoppingList> {
  return ShoppingList.open(storage);
}

const list = await openList(storageWith(['milk', 'bread']));
list.add('eggs');
console.log('after adding:', list.items);
await pause();
console.log('a moment later:', list.items);
