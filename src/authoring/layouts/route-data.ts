import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { OVERVIEW } from './sidebar.ts';

/** Tags that no reader needs. The card is one for a large image, and no page has such an image. */
const NEEDLESS = ['generator', 'twitter:card', 'og:locale'];

/** Without `SITE_URL`, the site's address is a guess, and no page should name it as canonical. */
const GUESSED = process.env.SITE_URL ? [] : ['canonical', 'og:url'];

const LEFT_OUT = new Set<unknown>([...NEEDLESS, ...GUESSED]);

export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute } }) => {
  starlightRoute.head = starlightRoute.head.filter(
    ({ attrs }) => !LEFT_OUT.has(attrs?.rel ?? attrs?.property ?? attrs?.name),
  );

  // Outside the sidebar, "Overview" does not say of what.
  const { pagination, sidebar } = starlightRoute;
  for (const side of ['prev', 'next'] as const) {
    const link = pagination[side];
    if (link?.label !== OVERVIEW) continue;
    const chapter = sidebar.find(
      (group) =>
        group.type === 'group' &&
        group.entries.some((one) => 'href' in one && one.href === link.href),
    );
    pagination[side] = { ...link, label: chapter?.label ?? OVERVIEW };
  }
});
