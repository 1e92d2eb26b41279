// `npm start`: builds the site if it is out of date, and serves it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { builtSiteIsFresh } from '../authoring/build/fingerprint.ts';
import { shortHash } from '../authoring/build/site-files.ts';
import { CONTENT_DIR } from '../authoring/content/outline.ts';
import { chosenFolder } from '../authoring/places.ts';
import { serve } from './serve.ts';

// Each course has a folder of its own, so that starting one never replaces another that is being served.
const siteDir = chosenFolder(
  'OUT_DIR',
  CONTENT_DIR === resolve('content') ? 'dist' : `.cache/sites/${shortHash(CONTENT_DIR)}`,
);

/** Astro's own report is a line for each page, so it is shown only when the build fails. */
async function build(): Promise<boolean> {
  console.log('Building the site. This takes about a minute.');
  const astro = spawn('astro build', {
    shell: true,
    env: { ...process.env, OUT_DIR: siteDir, ASTRO_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let report = '';
  for (const stream of [astro.stdout, astro.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => (report += chunk));
  }
  const [code] = await once(astro, 'close');
  if (code === 0) return true;

  const withoutPages = stripVTControlCharacters(report).replace(/^.*├─ \S+ \(\+.*\n/gm, '');
  console.error(`${withoutPages}\nThe site could not be built. The cause is above.`);
  process.exitCode = 1;
  return false;
}

await serve(siteDir, async () => builtSiteIsFresh('.', siteDir) || build());
