import { defineRouteMiddleware } from '@astrojs/starlight/route-data';

/** Without `SITE_URL`, the site's address is a guess, and no page should name it as canonical. */
export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute } }) => {
  if (process.env.SITE_URL) return;
  starlightRoute.head = starlightRoute.head.filter(
    ({ attrs }) => attrs?.rel !== 'canonical' && attrs?.property !== 'og:url',
  );
});
