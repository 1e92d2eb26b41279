// A page belongs to one release of the site. `src/authoring/build/release.ts` writes which into it.

/** The reader is waiting to hear why a download failed, so this check gets little time. */
const CHECK_MS = 5000;

function hashOf(name: string): string | null {
  const stamp = document.querySelector<HTMLMetaElement>('meta[name=lab-release]');
  return new URLSearchParams(stamp?.content).get(name);
}

/** Where this release has a file such as `runtime/worker.js`. The dev server has no releases. */
export function releaseUrl(path: string): string {
  const hash = hashOf(path.split(/[/.]/)[0] ?? '');
  return import.meta.env.BASE_URL + (hash ? `_astro/${hash}/` : '') + path;
}

/** A page names all its files by content, so it changes if one does. False if that cannot be learned. */
export async function siteWasUpdated(): Promise<boolean> {
  try {
    const signal = AbortSignal.timeout(CHECK_MS);
    const response = await fetch(location.pathname, { cache: 'no-store', signal });
    const page = await response.text();
    // The site's "not found" page has a stamp of its own, but the same catalog. A sign-in page has none.
    const name = response.ok ? 'page' : 'catalog';
    return page.includes('name="lab-release"') && !page.includes(`${name}=${hashOf(name)}`);
  } catch {
    return false;
  }
}

/** Whatever holds edits that storage refused, which a reload would lose. */
export const unsavedEdits = new Set<object>();

export function reload(): void {
  const question = 'Your edits could not be saved, so reloading loses them. Reload anyway?';
  if (unsavedEdits.size === 0 || confirm(question)) location.reload();
}
