import { createApp } from 'lab/mvc';
import { Transfers, ledger } from './ledger.ts';

export const app = createApp(Transfers);

app.filters.add({
  name: 'Transaction',
  async onActionExecutionAsync(context, next) {
    const transaction = ledger.begin();
    const { exception } = await next();
    if (exception) transaction.rollBack();
    else transaction.commit();
  },
});

const { status } = await app.send('POST /transfer?to=nobody');
console.log(status, ledger.balances);
