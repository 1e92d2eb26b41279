import { defineHastPlugin, defineMdastPlugin } from 'satteri';
import { siteUrl } from '../build-settings.ts';

const underBase = (url: string): string => (/^\/(?!\/)/.test(url) ? siteUrl(url) : url);

/** Authors link from the site's root; this moves those links under `BASE_PATH`. */
export const baseLinks = defineMdastPlugin({
  name: 'lab-base-links',
  link: (node, context) => context.setField(node, 'url', underBase(node.url)),
  image: (node, context) => context.setField(node, 'url', underBase(node.url)),
  definition: (node, context) => context.setField(node, 'url', underBase(node.url)),
});

/** A browser's page translation would otherwise rewrite names, and quoted output. */
export const untranslatedCode = defineHastPlugin({
  name: 'lab-untranslated-code',
  element: {
    filter: ['code'],
    visit(node, context) {
      context.setProperty(node, 'translate', 'no');
    },
  },
});

/** A wide table scrolls sideways on a phone, and keys can scroll only what has the focus. */
export const focusableTables = defineHastPlugin({
  name: 'lab-focusable-tables',
  element: {
    filter: ['table'],
    visit(node, context) {
      context.setProperty(node, 'tabIndex', 0);
    },
  },
});
