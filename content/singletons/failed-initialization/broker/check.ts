import { check, expect, fails, succeeds } from 'lab/check';

check('callers who arrive together share one failed attempt', async () => {
  const { broker } = await import('./broker.ts');
  const { getConnection } = await import('./connection.ts');
  await Promise.all([fails(getConnection), fails(getConnection)]);
  expect(broker.attempts).toBe(1);
});

check('the next caller connects, and that connection is kept', async () => {
  const { broker } = await import('./broker.ts');
  const { getConnection } = await import('./connection.ts');
  await fails(getConnection);
  await succeeds(getConnection);
  await succeeds(getConnection);
  expect(broker.attempts).toBe(2);
});
