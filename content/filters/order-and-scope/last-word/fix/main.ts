import { createApp, get, use } from 'lab/mvc';
import type { ActionFilter } from 'lab/mvc';

function cacheControl(value: string, order = 0): ActionFilter {
  return {
    name: `Cache-Control: ${value}`,
    order,
    onActionExecuted({ response }) {
      response.headers.set('cache-control', value);
    },
  };
}

class Pages {
  @get('/news')
  news() {
    return 'Bridge reopens';
  }

  @use(cacheControl('no-store'))
  @get('/billing')
  billing() {
    return 'You owe 12.00';
  }
}

export const app = createApp(Pages);
// Order 1 is further in, so every other filter comes later on the way out.
app.filters.add(cacheControl('max-age=600', 1));

for (const path of ['/news', '/billing']) {
  const { headers } = await app.send(`GET ${path}`);
  console.log(path, headers['cache-control']);
}
