import { createApp, statusCode } from 'lab/mvc';
import { Shop, printer } from './shop.ts';

export const app = createApp(Shop);
app.filters.add(
  {
    async onResourceExecutionAsync(context, next) {
      const free =
        context.request.method === 'GET' || (await printer.reserve());
      if (free) await next();
      else context.result = statusCode(503);
    },
  },
  {
    onActionExecuted({ request }) {
      if (request.method === 'POST') printer.release();
    },
  },
);

for (const request of ['POST /posters', 'POST /posters', 'GET /prices']) {
  const { status, body } = await app.send(request);
  console.log(`${request}:`, { status, body });
}
