import { applyPatch } from 'diff';
import { transformSync } from 'esbuild';
import { noteShipped } from '../licences/shipped.ts';
import { readText } from '../read-text.ts';

const INSPECT = 'node_modules/node-inspect-extracted/dist/inspect.js';
const INSPECT_PATCH = 'patches/node-inspect-extracted.patch';

/** The package ships only minified code, so the patch is for a copy that has been laid out. */
export function patchInspect(minified: string): string {
  const { code } = transformSync(minified, { lineLimit: 100 });
  const patched = applyPatch(code, readText(INSPECT_PATCH));
  if (patched) return patched;
  throw new Error(
    `${INSPECT_PATCH} no longer applies, since that package or esbuild has changed. Follow the steps at the top of the patch.`,
  );
}

/** For esbuild's `alias`. It gives a URL, because esbuild takes no plugins in a synchronous build. */
export function patchedInspectAlias(): Record<string, string> {
  noteShipped(INSPECT);
  const code = encodeURIComponent(patchInspect(readText(INSPECT)));
  return { 'node-inspect-extracted': `data:text/javascript,${code}` };
}
