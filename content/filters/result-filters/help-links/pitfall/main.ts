import { createApp } from 'lab/mvc';
import { Lockers } from './lockers.ts';

export const app = createApp(Lockers);

app.filters.add({
  name: 'HelpLinks',
  onResultExecuted({ result }) {
    if (!result?.statusCode || result.statusCode < 400) return;
    result.value = { error: result.value, help: `/help/${result.statusCode}` };
  },
});

console.log(await app.send('POST /lockers/99/open', { user: 'ada' }));
console.log(await app.send('POST /lockers/13/open', { user: 'ada' }));
console.log(await app.send('POST /lockers/4/open'));
