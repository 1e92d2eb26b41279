import { monacoStyles } from './monaco-styles.ts';
import { monacoTypeScript } from './monaco-typescript.ts';
import { monacoUnusedWorker } from './monaco-unused-worker.ts';
import type { Patch } from './patch.ts';
import { smallCompiler } from './small-compiler.ts';
import { tableOfContentsScript } from './table-of-contents-script.ts';
import { themeStorage } from './theme-storage.ts';

export const PATCHES: readonly Patch[] = [
  monacoStyles,
  // Before the next, which answers for `typescript` everywhere else.
  smallCompiler,
  monacoTypeScript,
  monacoUnusedWorker,
  tableOfContentsScript,
  themeStorage,
];
