import { cutTypeScript } from '../cut-typescript.ts';
import type { Patch } from './patch.ts';

const ID = '\0lab:small-typescript';
let source: string | undefined;

/** The compiler's worker gets TypeScript without its checker. The dev server gives it the whole. */
export const smallTypeScript: Patch = {
  name: 'small-typescript',
  plugin(applied) {
    let isCompiler = false;
    return {
      apply: 'build',
      enforce: 'pre',
      buildStart({ input }) {
        isCompiler = Object.values(input).some((entry) => /[\\/]compiler\.worker\.ts$/.test(entry));
      },
      resolveId: (source) => (isCompiler && source === 'typescript' ? ID : undefined),
      load(id) {
        if (id !== ID) return undefined;
        applied();
        return (source ??= cutTypeScript());
      },
    };
  },
};
