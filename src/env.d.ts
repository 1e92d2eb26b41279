/** The names of the `lab/*` packages, filled in by the build. */
declare const __LAB_PACKAGES__: string[];

declare module 'monaco-editor/languages/features/typescript/ts.worker.js';
declare module 'monaco-editor/languages/definitions/typescript/typescript.js' {
  export const conf: import('monaco-editor').languages.LanguageConfiguration;
}
