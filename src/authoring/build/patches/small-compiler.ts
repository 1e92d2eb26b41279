import { cutAcorn } from '../cut-acorn.ts';
import { cutTypeScript } from '../cut-typescript.ts';
import type { Patch } from './patch.ts';

const PREFIX = '\0lab:small-';
const CUT_DOWN = new Map([
  ['typescript', cutTypeScript],
  ['acorn', cutAcorn],
]);
const sources = new Map<string, string>();

/** The compiler's worker gets less of TypeScript and of Acorn. The dev server gives it the whole. */
export const smallCompiler: Patch = {
  name: 'small-compiler',
  plugin(applied) {
    let isCompiler = false;
    return {
      apply: 'build',
      enforce: 'pre',
      buildStart({ input }) {
        isCompiler = Object.values(input).some((entry) => /[\\/]compiler\.worker\.ts$/.test(entry));
      },
      resolveId: (name) => (isCompiler && CUT_DOWN.has(name) ? PREFIX + name : undefined),
      load(id) {
        const cut = id.startsWith(PREFIX) && CUT_DOWN.get(id.slice(PREFIX.length));
        if (!cut) return undefined;
        // Acorn alone must not satisfy the guard: TypeScript is nearly all of the saving.
        if (cut === cutTypeScript) applied();
        if (!sources.has(id)) sources.set(id, cut());
        return sources.get(id);
      },
    };
  },
};
