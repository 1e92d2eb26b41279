import { Store } from './store.ts';

export const deviceStore = new Store(() => localStorage, import.meta.env.SITE_KEY);

/** Hears of writes by other tabs, including those missed while this page was in the history. */
export function onChangeElsewhere(listener: () => void): void {
  addEventListener('storage', listener);
  addEventListener('pageshow', ({ persisted }) => persisted && listener());
}
