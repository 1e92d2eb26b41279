/** A page gets shared memory, which threads need, only when it is served with these. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Headers by the start of the path, from the site's root. Every matching rule applies. */
export const SITE_HEADERS: Record<string, Record<string, string>> = {
  '': {
    ...ISOLATION_HEADERS,
    // An embed in a sandboxed frame has no origin, so even its own scripts are cross-origin to it.
    'Access-Control-Allow-Origin': '*',
    'Cross-Origin-Resource-Policy': 'cross-origin',
    'X-Content-Type-Options': 'nosniff',
  },
  // Gives Chromium shared memory inside a page that is not isolated itself.
  'embed/': { 'Document-Isolation-Policy': 'isolate-and-require-corp' },
  // These files are named by their content.
  '_astro/': { 'Cache-Control': 'public, max-age=31536000, immutable' },
};

export function siteHeadersFor(pathInSite: string): Map<string, string> {
  const rules = Object.entries(SITE_HEADERS).filter(([prefix]) => pathInSite.startsWith(prefix));
  return new Map(rules.flatMap(([, headers]) => Object.entries(headers)));
}
