import { Mailbox } from './mailbox.ts';

const mailbox = new Mailbox();

async function offline(): Promise<string> {
  throw new Error('no network');
}

console.log(await mailbox.sync(offline).catch(String));
console.log(await mailbox.sync(async () => '2 new messages'));
console.log('spinner:', mailbox.spinner);
