import { Store } from '../../../src/reader/store.ts';

/** A store over a map. Like a browser's, it refuses a write that would take it past `quota`. */
export function memoryStore(entries = {}, basePath = '/') {
  const items = new Map(Object.entries(entries));
  const storage = {
    quota: Infinity,
    used: () => [...items].flat().join('').length,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      const growth = items.has(key) ? value.length - items.get(key).length : (key + value).length;
      if (this.used() + growth > this.quota) throw new DOMException('', 'QuotaExceededError');
      items.set(key, value);
    },
  };
  return { store: new Store(() => storage, basePath), storage, items };
}
