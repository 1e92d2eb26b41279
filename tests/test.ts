// `npm test`: the unit tests, `verify` and the browser tests in turn, up to the first that fails.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempDisposableSync } from 'node:fs';
import { constants, setPriority, tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

// The tests start Node some thousands of times, often to load the same TypeScript.
using compileCache = mkdtempDisposableSync(join(tmpdir(), 'lifecycle-lab-compiled-'));
const env = { NODE_COMPILE_CACHE: compileCache.path, ...process.env };

async function succeeds(command) {
  const [code] = await once(spawn(command, { shell: true, stdio: 'inherit', env }), 'close');
  return code === 0;
}

/** Not through npm, which would run `setup` again before each. */
function passes(script, ...args) {
  return succeeds([manifest.scripts[script], ...args.map((each) => `"${each}"`)].join(' '));
}

/** A build by itself leaves a core idle for half its time, so it takes what the tests leave over. */
async function buildMeanwhile() {
  const build = spawn(process.execPath, ['tests/support/prepare.ts', 'site', 'fixture']);
  setPriority(build.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  let printed = '';
  for (const stream of [build.stdout, build.stderr]) stream.on('data', (text) => (printed += text));
  const [code] = await once(build, 'close');
  return { succeeded: code === 0, printed };
}

const building = buildMeanwhile();
// Several unit tests would each install Chromium, and only one process at a time can use apt.
const hasBrowser = await succeeds('node tests/support/prepare.ts unit');
const soundSoFar = hasBrowser && (await passes('test:unit')) && (await passes('verify'));
// Even after a failure, since a build that is cut short leaves its working files behind.
const { succeeded, printed } = await building;
if (soundSoFar && !succeeded) console.error(printed);
const passed = soundSoFar && succeeded && (await passes('test:browser', ...process.argv.slice(2)));
process.exitCode = passed ? 0 : 1;
