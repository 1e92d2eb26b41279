// Every lesson downloads Starlight's styles. What a course can never show is left out here, and what
// this course happens not to use is left out after the build, by `unused-styles.ts`.
import { readFileSync } from 'node:fs';
import postcss, { type Plugin } from 'postcss';

const STARLIGHT_FILE = /@astrojs[\\/]starlight[\\/]/;

const UNUSED_SELECTORS = [
  // Parts that need MDX, or a setting that the site leaves off.
  /expressive-code|starlight-(file-tree|tabs)|sl-steps|astro-island|\.kudos/,
  // Every page is in English.
  /\[dir=.?rtl|:lang\(/,
  // A second copy of every variable. The site's dialogs give their backdrops a plain colour.
  /::backdrop/,
  // `navigation.css` marks the current heading without this image.
  /\.isMobile.*aria-current.*:after/,
];

/**
 * Starlight spaces the items of a list that `:has()` a block. With that selector on a page, Chromium
 * restyles every element for each line of output. This one picks such items' last blocks too.
 */
const SLOW_LIST_SELECTOR = /:is\(ol, ul\):has\(> li/;
const LAST_BLOCK_OF_ITEM =
  '.sl-markdown-content li > :is(p ~ *, :not(ol, ul)):last-child:not(a, strong, em, del, span, input, code, br, script, :where(.not-content *))';

/** The colours that `theme.css` gives both themes, so that Starlight's values are never seen. */
function replacedColors(): Set<string> {
  const names = new Set<string>();
  postcss
    .parse(readFileSync('src/styles/theme.css', 'utf8'))
    .walkDecls(/^--sl-color-/, ({ prop }) => void names.add(prop));
  return names;
}

/** A rule that an upgrade renames is left as it is. */
export function trimStarlight(): Plugin {
  const replaced = replacedColors();
  return {
    postcssPlugin: 'lab-trim-starlight',
    Once(root) {
      if (!STARLIGHT_FILE.test(root.source?.input.file ?? '')) return;
      root.walkRules((rule) => {
        const kept = rule.selectors.filter((one) => !UNUSED_SELECTORS.some((it) => it.test(one)));
        if (kept.length === 0) rule.remove();
        else if (SLOW_LIST_SELECTOR.test(rule.selector)) rule.selector = LAST_BLOCK_OF_ITEM;
        else rule.selectors = kept;
      });
      root.walkDecls((declaration) => {
        if (replaced.has(declaration.prop)) declaration.remove();
      });
    },
  };
}
