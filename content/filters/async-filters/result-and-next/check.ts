import { check, expect } from 'lab/check';
import { app } from './main.ts';

const translateAs = (user: string) => app.send('POST /translate', { user });

check('an account with words left gets a translation', async () => {
  expect((await translateAs('lin')).body).toBe('bonjour');
});

check('an account with none left gets a 429', async () => {
  expect((await translateAs('omar')).status).toBe(429);
});
