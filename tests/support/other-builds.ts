import { execFile } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { BUILD_INPUTS, fingerprint } from '../../src/authoring/build/fingerprint.ts';

export const NEXT_RELEASE_PRINTS = 'from the next release';

const checkout = fingerprint();

/** A real build with a change in a sample, in the compiler and in the runtime. */
export const nextRelease = () =>
  buildCopy('next-release', {
    appended: {
      'content/construction/this-escapes/price-feed/pitfall/main.ts': `console.log('${NEXT_RELEASE_PRINTS}');\n`,
      'src/sandbox/services/serve-compiles.ts': 'Object.assign(self, { release: 2 });\n',
      'src/kits/check/lab/index.ts': 'export const release = 2;\n',
    },
  });

export const underCourse = () => buildCopy('under-course', { env: { BASE_PATH: '/course/' } });

/** Gives the built folder. It is kept until the checkout changes, so that the engines share it. */
async function buildCopy(name, { appended = {}, env = {} }) {
  const root = resolve('.cache/builds', name);
  const marker = join(root, 'built-from.txt');
  const inputs = JSON.stringify([checkout, appended, env]);
  if (!existsSync(marker) || readFileSync(marker, 'utf8') !== inputs) {
    rmSync(root, { recursive: true, force: true });
    for (const path of BUILD_INPUTS) cpSync(path, join(root, path), { recursive: true });
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
    for (const [path, text] of Object.entries(appended)) appendFileSync(join(root, path), text);
    // Not `process.env` whole: the test runner's own settings would end up in the site.
    const { PATH, HOME } = process.env;
    await promisify(execFile)('astro', ['build', '--silent'], {
      cwd: root,
      env: { PATH, HOME, ASTRO_TELEMETRY_DISABLED: '1', ...env },
    });
    writeFileSync(marker, inputs);
  }
  return join(root, 'dist');
}
