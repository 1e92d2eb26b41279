import type { Patch } from './patch.ts';

const ID = '\0lab:typescript';

/**
 * In the browser, the compiler uses the TypeScript inside Monaco, so that a reader downloads one. The
 * language service is built without it, and takes the one that `typescript.worker.ts` leaves on `self`.
 */
export const monacoTypeScript: Patch = {
  name: 'monaco-typescript',
  plugin(applied) {
    let isService = false;
    return {
      enforce: 'pre',
      buildStart({ input = [] }) {
        isService = Object.values(input).some((entry) => entry.endsWith('-service.worker.ts'));
      },
      resolveId: (source, _importer, { ssr }) => (source === 'typescript' && !ssr ? ID : undefined),
      load(id) {
        if (isService && id.endsWith('/typescriptServices.js'))
          return 'export const { typescript } = self, { createLanguageService, ScriptKind } = typescript;';
        if (id !== ID) return undefined;
        applied();
        return `export { typescript as default } from 'monaco-editor/languages/features/typescript/lib/typescriptServices.js';`;
      },
    };
  },
};
