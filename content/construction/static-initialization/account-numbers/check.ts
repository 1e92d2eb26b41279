import { check, expect } from 'lab/check';

check('the bank is 1000, even if a customer is served first', async () => {
  const { Account } = await import('./account.ts');
  new Account('Ines');
  expect(Account.house.number).toBe(1000);
});

check('customers follow from 1001', async () => {
  const { Account } = await import('./account.ts');
  const accounts = [new Account('Ines'), new Account('Kofi')];
  expect(accounts.map(({ number }) => number)).toEqual([1001, 1002]);
});

check('every account can be found by its number', async () => {
  const { Account } = await import('./account.ts');
  new Account('Ines');
  const owners = [1000, 1001].map((number) => Account.find(number)?.owner);
  expect(owners).toEqual(['The bank', 'Ines']);
});
