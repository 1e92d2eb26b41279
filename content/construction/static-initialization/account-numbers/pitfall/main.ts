import { Account } from './account.ts';

console.log(new Account('Noor'));
console.log(Account.house);
console.log('1000 belongs to', Account.find(1000)?.owner);
