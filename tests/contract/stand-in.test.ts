// The real client, over the stand-in. What a reader sees when the service fails is in
// tests/browser/webcontainer.spec.ts.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { compile } from '../../src/compiler/compile.ts';
import { testRuntimeContract } from './contract.ts';
import { driveInWebContainer } from './in-browser.ts';
import { StandIn } from './stand-in.ts';
import { chromiumOptions } from '../support/launch-options.ts';

let service;
const drive = driveInWebContainer(chromiumOptions(), 'the-key', async (page) => {
  service = await StandIn.behind(page);
});
const run = (source, options = {}) => drive(compile({ 'main.ts': source }, []).modules, options);
const preload = (source) => [`--import=data:text/javascript,${encodeURIComponent(source)}`];

afterAll(() => service?.close());

describe('the contract', () => testRuntimeContract(drive, { hasNode: true }));

describe('the container', () => {
  afterEach(() => void (service.nodeFlags = []));

  test('is asked for with the API key and the page’s policy, at every boot', async () => {
    await run('console.log(1); for (;;);', { stopOnOutput: true });
    await run('');
    const settings = service.requests.map((url) => Object.fromEntries(new URL(url).searchParams));
    expect(settings.length).toBeGreaterThan(1);
    for (const each of settings)
      expect(each).toMatchObject({ client_id: 'the-key', coep: 'require-corp' });
  });

  test('outlasts a Stop until another run has finished, and is then torn down', async () => {
    await run('');
    const container = service.latest;
    const started = container.processes.length;
    const bystander = run(`import { existsSync } from 'node:fs';
      while (!existsSync('../go')) await new Promise((resolve) => setTimeout(resolve, 10));
      console.log('done');`);
    await expect.poll(() => container.processes.length, { timeout: 60_000 }).toBe(started + 1);

    expect((await run('console.log(1); for (;;);', { stopOnOutput: true })).ending).toBe('stopped');
    expect(container.tornDown).toBe(false);
    writeFileSync(join(container.workdir, 'go'), '');
    expect(await bystander).toMatchObject({ ending: 'finished', events: [{ text: 'done' }] });
    expect((await run('console.log(2)')).events[0].text).toBe('2');
    expect([container.tornDown, service.latest === container]).toEqual([true, false]);
  });

  test('fails the runner if Node cannot start in it', async () => {
    service.nodeFlags = preload('throw new Error("no vm");');
    expect(await run('')).toEqual({
      ending: 'runner-failed',
      cause: expect.stringContaining('(Error: no vm)'),
      events: [],
    });
  });

  test('gives every line where writing to descriptor 1 gives EBADF', async () => {
    service.nodeFlags = preload(`import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      fs.writeSync = () => { throw Object.assign(new Error('bad descriptor'), { code: 'EBADF' }); };
      syncBuiltinESMExports();`);
    const { ending, events } = await run(`import { writeSync } from 'node:fs';
      try { writeSync(1, ''); } catch (error) { console.log(error.code); }
      for (let i = 0; i < 2000; i++) console.log(String(i).padEnd(200, 'é'));`);
    expect([ending, events.length, events[0].text]).toEqual(['finished', 2001, 'EBADF']);
    expect(events.at(-1).text).toBe('1999'.padEnd(200, 'é'));
  });

  test('reports a process that dies without a word, after its output', async () => {
    const { events } = await run("console.log('last'); process.kill(process.pid, 'SIGKILL');");
    // Windows has no signals, and ends such a process with code 1.
    const code = process.platform === 'win32' ? 1 : 137;
    expect(events.map(({ text }) => text)).toEqual(['last', `Node ended with code ${code}.`]);
  });
});
