/**
 * Starlight's cascade layers, for the top of every page. Its own declaration comes too late once
 * the bundler has moved the styles that embeds share into a file that is linked first.
 */
export const LAYER_ORDER = `@layer ${['base', 'reset', 'core', 'content', 'components', 'utils']
  .map((name) => `starlight.${name}`)
  .join()};`;
