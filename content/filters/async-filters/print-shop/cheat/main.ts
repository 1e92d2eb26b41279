import { createApp, statusCode } from 'lab/mvc';
import { Shop, printer } from './shop.ts';

export const app = createApp(Shop);
app.filters.add({
  name: 'NeedsPrinter',
  async onActionExecutionAsync(context, next) {
    if (context.request.method === 'GET') return next();
    if (!(await printer.reserve())) {
      context.result = statusCode(503, 'printer busy');
      return;
    }
    printer.release();
    await next();
  },
});

for (const request of ['POST /posters', 'POST /posters', 'GET /prices']) {
  const { status, body } = await app.send(request);
  console.log(`${request}:`, { status, body });
}
