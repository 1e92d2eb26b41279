import { badRequest, createApp, post } from 'lab/mvc';
import { move, shelf, type Move } from './base.ts';

class Stock {
  @post('/deliveries', move)
  receive({ quantity }: Move) {
    shelf.kettles += quantity;
  }

  @post('/shipments', move)
  ship({ quantity }: Move) {
    shelf.kettles -= quantity;
  }

  @post('/returns', move)
  takeBack({ quantity }: Move) {
    shelf.kettles += quantity;
  }
}

export const app = createApp(Stock);
app.filters.add({
  name: 'ValidInput',
  onActionExecuting(context) {
    const { isValid, errors } = context.modelState;
    if (!isValid) context.result = badRequest(errors);
  },
});

for (const path of ['/deliveries', '/shipments', '/returns']) {
  const reply = await app.send(`POST ${path}`, { body: { quantity: -50 } });
  console.log(path, reply.status);
}
console.log('kettles on the shelf:', shelf.kettles);
