import { delay, post } from 'lab/mvc';

export async function wordsLeft(user?: string) {
  await delay(5);
  return user === 'lin' ? 500 : 0;
}

export class Translator {
  @post('/translate')
  translate() {
    return 'bonjour';
  }
}
