import { delay, post } from 'lab/mvc';

const accounts = new Map([
  ['ada', { paying: true, wordsLeft: 0 }],
  ['lin', { paying: false, wordsLeft: 500 }],
  ['omar', { paying: false, wordsLeft: 0 }],
]);

export async function loadAccount(user = '') {
  await delay(5);
  return accounts.get(user) ?? { paying: false, wordsLeft: 0 };
}

export class Translator {
  @post('/translate')
  translate() {
    return 'bonjour';
  }
}
