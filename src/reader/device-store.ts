import { Store } from './store.ts';

export const deviceStore = new Store(() => localStorage, import.meta.env.SITE_KEY);

/** Hears of writes by other tabs, including those missed while this page was in the history. */
export function onChangeElsewhere(listener: () => void): void {
  addEventListener('storage', listener);
  addEventListener('pageshow', ({ persisted }) => persisted && listener());
}

let asked: Promise<boolean> | undefined;

/** Asks the browser, once a page, not to erase the site's storage. Gives whether it has agreed. */
export function askToKeepStorage(): Promise<boolean> {
  return (asked ??= ask().catch(() => false));
}

async function ask(): Promise<boolean> {
  // Firefox would put the question to the reader, and only its name says so: the permission reads
  // "prompt" in Chromium too, which decides by itself, as Safari does.
  const prompts = navigator.userAgent.includes('Gecko/');
  return prompts ? navigator.storage.persisted() : navigator.storage.persist();
}
