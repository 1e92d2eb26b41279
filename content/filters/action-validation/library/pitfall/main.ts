import { badRequest, createApp, ok, statusCode } from 'lab/mvc';
import { Loans, onLoan } from './loans.ts';

export const app = createApp(Loans);
app.filters.add({
  name: 'HouseStyle',
  onActionExecuted(context) {
    const { modelState, result } = context;
    if (!modelState.isValid) {
      context.result = badRequest(modelState.errors);
    } else if (result) {
      context.result = ok({ reply: result.value });
    }
  },
});

async function borrow(book: string, days: number) {
  const reply = await app.send('POST /loans', { body: { book, days } });
  console.log(`${book} for ${days} days:`, reply.status, reply.body);
}

await borrow('Emma', 900);
await borrow('Dracula', 14);
await borrow('Dracula', 7);
console.log('on loan:', [...onLoan.keys()]);
