/// <reference types="@astrojs/starlight" />

/** The names of the `lab/*` packages, filled in by the build. */
declare const __LAB_PACKAGES__: string[];
/** The build settings of `src/authoring/webcontainer-settings.ts`. */
declare const __WEBCONTAINER__: boolean;
declare const __WEBCONTAINER_API_KEY__: string;

declare module 'monaco-editor/languages/features/typescript/ts.worker.js';
declare module 'monaco-editor/languages/definitions/typescript/typescript.js' {
  export const conf: import('monaco-editor').languages.LanguageConfiguration;
}
