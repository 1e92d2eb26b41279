import { history, user } from './services.ts';

for (const userName of ['Ada', 'Grace']) {
  const scope = { userName };
  console.log(`${user(scope).name} sees ${history(scope).show()}`);
}
