import { execFile, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { withLock } from '../support/lock.ts';
import { tempFolder } from '../support/temp-folder.ts';

const TAKE_A_TURN = `
  import { appendFileSync } from 'node:fs';
  import { setTimeout } from 'node:timers/promises';
  import { withLock } from '${new URL('../support/lock.ts', import.meta.url)}';
  await withLock('lock', async () => {
    appendFileSync('turns', 'in ');
    await setTimeout(150);
    appendFileSync('turns', 'out ');
  });`;

test('processes take turns, even at a lock that an ended process left behind', async () => {
  const cwd = tempFolder({ lock: String(spawnSync(process.execPath, ['--version']).pid) });
  const takeTurn = () =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', TAKE_A_TURN], { cwd });
  await Promise.all([takeTurn(), takeTurn(), takeTurn()]);
  expect(readFileSync(join(cwd, 'turns'), 'utf8')).toBe('in out '.repeat(3));
  expect(readdirSync(cwd)).toEqual(['turns']);
});

test('work that fails gives the lock back', async () => {
  const file = join(tempFolder({}), 'lock');
  await expect(withLock(file, () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(await withLock(file, () => 'again')).toBe('again');
});
