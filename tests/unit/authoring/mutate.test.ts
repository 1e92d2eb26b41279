import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { mutateChallenge } from '../../mutate/mutate-challenge.ts';
import { NodeRuntime } from '../../../src/authoring/programs/node-runtime.ts';

const dir = mkdtempSync(join(tmpdir(), 'mutate-'));
const runtime = new NodeRuntime();
afterAll(() => {
  runtime[Symbol.dispose]();
  rmSync(dir, { recursive: true });
});

const files = (test) => ({
  'main.ts': `export const adult = (age: number) => ${test};\nconsole.log('adult:', adult(20));`,
  'scenery.ts': 'export const town = "York";',
  'check.ts': `import { check, expect } from 'lab/check';
    import { adult } from './main.ts';
    check('ages', () => expect([adult(5), adult(40)]).toEqual([false, true]));`,
});

function mutate(fix, using = runtime) {
  const variants = [
    { role: 'pitfall', files: files('false') },
    { role: 'fix', files: files(fix) },
  ];
  return mutateChallenge({ dir, variants }, using, join(dir, 'cache'));
}

test('a survivor needs a reason, a reason needs a survivor, and results are kept', async () => {
  const { mutants, problems } = await mutate('age >= 18');
  expect(mutants.killed.map(({ to }) => to)).toEqual([
    '() => undefined',
    'true',
    'false',
    'age < 18',
  ]);
  expect(problems).toHaveLength(1);
  expect(problems[0].message).toContain('- at: main.ts:1\n  from: age >= 18\n  to: age > 18');

  // With no runtime, only the cache can answer.
  async function problemsWith(list) {
    writeFileSync(join(dir, 'survivors.yaml'), JSON.stringify(list));
    return (await mutate('age >= 18', null)).problems.map(({ message }) => message);
  }
  const entry = { at: 'main.ts:1', from: 'age >= 18', to: 'age > 18', reason: 'Either will do.' };
  expect(await problemsWith([entry])).toEqual([]);
  expect(await problemsWith([entry, { ...entry, to: 'true' }])).toEqual([
    expect.stringMatching(/no longer pass\.[^]*to: "true"/),
  ]);
  await expect(problemsWith([{ ...entry, reason: ' ' }])).rejects.toThrow('"0.reason" is wrong');
});

test('a fix that fails its own check is refused', async () => {
  const { problems } = await mutate('age >= 80');
  expect(problems[0].message).toContain('the fix itself does not pass');
});
