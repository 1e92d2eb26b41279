import { defineMdastPlugin } from 'satteri';
import { siteUrl } from '../urls.ts';

const underBase = (url: string): string => (/^\/(?!\/)/.test(url) ? siteUrl(url) : url);

/** Authors link from the site's root; this moves those links under `BASE_PATH`. */
export const baseLinks = defineMdastPlugin({
  name: 'lab-base-links',
  link: (node, context) => context.setField(node, 'url', underBase(node.url)),
  image: (node, context) => context.setField(node, 'url', underBase(node.url)),
  definition: (node, context) => context.setField(node, 'url', underBase(node.url)),
});
