import { badRequest, createApp, post } from 'lab/mvc';
import { Controller, move, shelf, type Move } from './base.ts';

class Stock extends Controller {
  @post('/deliveries', move)
  receive({ quantity }: Move) {
    if (!this.modelState.isValid) return badRequest(this.modelState.errors);
    shelf.kettles += quantity;
  }

  @post('/shipments', move)
  ship({ quantity }: Move) {
    if (!this.modelState.isValid) return badRequest(this.modelState.errors);
    shelf.kettles -= quantity;
  }

  @post('/returns', move)
  takeBack({ quantity }: Move) {
    shelf.kettles += quantity;
  }
}

export const app = createApp(Stock);

for (const path of ['/deliveries', '/shipments', '/returns']) {
  const reply = await app.send(`POST ${path}`, { body: { quantity: -50 } });
  console.log(path, reply.status);
}
console.log('kettles on the shelf:', shelf.kettles);
