/** Shiki's themes for static code. `src/sandbox/editor/monaco-setup.ts` gives Monaco the same two. */
export const CODE_THEMES = {
  light: 'github-light-high-contrast',
  dark: 'github-dark-default',
} as const;
