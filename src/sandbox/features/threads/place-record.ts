import { Store } from '../../../reader/store.ts';

/** Where the reader was when the page reloaded. An empty one means that reloading did not help. */
export interface Place {
  path?: string;
  sandbox?: string;
  tab?: string;
  file?: string;
  /** Of the sandbox, from the top of the window. */
  top?: number;
  expanded?: boolean;
}

export const PLACE = 'isolating';
export const tabStore = new Store(() => sessionStorage, import.meta.env.SITE_KEY);

export function readPlace(): Place | undefined {
  return tabStore.read(PLACE) as Place | undefined;
}
