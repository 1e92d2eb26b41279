/** The oldest browsers that run programs. `docs/upgrading.md` says how these were worked out. */
export const OLDEST_BROWSERS = { chrome: 114, firefox: 125, safari: 17 } as const;

/** In an older browser, `<html>` has this attribute, and its value is the notice for the reader. */
export const OLD_BROWSER = 'data-old-browser';

/**
 * For the head of every page. It is written in old syntax, since a browser may be too old to read the
 * page's other scripts. Popovers came in the very versions above. The rest came earlier, and are the
 * newest features without which a run would go wrong.
 */
export function markOldBrowser(): string {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  const needed = [
    'HTMLElement.prototype.showPopover',
    '[].toSorted',
    '[].toReversed',
    '[].toSpliced',
    '[].findLast',
    "''.toWellFormed",
    'AbortSignal.timeout',
  ];
  const notice = `This browser is too old to run programs, so samples show their recorded output. They run in Chrome and Edge from version ${chrome}, Firefox from ${firefox} and Safari from ${safari}.`;
  return `try{new DecompressionStream('deflate-raw');if(!(${needed.join('&&')}))throw 0}catch(e){document.documentElement.setAttribute('${OLD_BROWSER}','${notice}')}`;
}
