import { cases } from '../support/cases.ts';
import { expect, test } from './fixtures.ts';

test.use({ plainEditor: true });

for (const { name, files, expected } of cases) {
  test(`case ${name}`, async ({ openPlayground }) => {
    const sandbox = await openPlayground(files);
    expect((await sandbox.run()).join('\n')).toBe(expected);
  });
}
