import { badRequest, createApp, int } from 'lab/mvc';
import type { EndpointFilter } from 'lab/mvc';
import { account, print, printed } from './printer.ts';

const charge: EndpointFilter = async (context, next) => {
  const answer = await next(context);
  account.credits -= Number(context.arguments[0]);
  return answer;
};

const limit: EndpointFilter = (context, next) =>
  Number(context.arguments[0]) > 50 ? badRequest('Too long') : next(context);

export const app = createApp();
app
  .mapPost('/print/{pages}', print, int('pages'))
  .addEndpointFilter(limit)
  .addEndpointFilter(charge);

console.log(await app.send('POST /print/10'));
console.log(await app.send('POST /print/200'));
console.log('printed:', printed, 'credits left:', account.credits);
