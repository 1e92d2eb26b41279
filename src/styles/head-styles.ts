/** Shiki's themes for static code. `src/sandbox/ui/editor/monaco-setup.ts` gives Monaco the same two. */
export const CODE_THEMES = {
  light: 'github-light-high-contrast',
  dark: 'github-dark-default',
} as const;

/**
 * The themes' common colours get a short element name each, `<t-0>` and on, since spans cost a lesson
 * over two kilobytes gzipped. Any other colour is written inline, so this list can never make one wrong.
 */
export const TOKEN_COLORS = [
  'light-dark(#a0111f,#ff7b72)',
  'light-dark(#032563,#a5d6ff)',
  'light-dark(#023b95,#79c0ff)',
  'light-dark(#622cbc,#d2a8ff)',
  'light-dark(#702c00,#ffa657)',
  'light-dark(#66707b,#8b949e)',
];

/** For the head of every page that shows a sample. */
export const TOKEN_STYLES = TOKEN_COLORS.map((color, index) => `t-${index}{color:${color}}`).join(
  '',
);

/**
 * Starlight's cascade layers, for the top of every page. Its own declaration comes too late once
 * the bundler has moved the styles that embeds share into a file that is linked first.
 */
export const LAYER_ORDER = `@layer ${['base', 'reset', 'core', 'content', 'components', 'utils']
  .map((name) => `starlight.${name}`)
  .join()};`;
