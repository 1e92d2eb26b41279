import { Client as EmailClient } from './email.ts';
import { single } from './registry.ts';
import { Client as SmsClient } from './sms.ts';

console.log(single(EmailClient).send('Welcome'));
console.log(single(SmsClient).send('Your code is 4711'));
