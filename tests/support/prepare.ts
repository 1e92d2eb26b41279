// Installs and builds what `npm test` and the named stages of `.ci/run` share. A test otherwise does so on demand.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { builtSiteIsFresh } from '../../src/authoring/build/fingerprint.ts';
import { findChromium, findFirefox, findNginx, findWebKit } from './find-browser.ts';
import { fixtureSite, nextRelease, underCourse } from './fixture-builds.ts';

const wanted = (...names: string[]) => names.some((name) => process.argv.slice(2).includes(name));

async function buildSite() {
  const build = spawn(process.execPath, ['node_modules/astro/bin/astro.mjs', 'build'], {
    stdio: 'inherit',
  });
  const [code] = await once(build, 'close');
  if (code !== 0) process.exitCode = 1;
}

// Side by side, since a build uses little more than one core.
await Promise.all([
  wanted('site') && !builtSiteIsFresh() && buildSite(),
  wanted('fixture') && fixtureSite(),
]);
if (wanted('unit', 'chromium', 'install', 'heap', 'container', 'hosting')) findChromium();
if (wanted('firefox')) findFirefox();
if (wanted('webkit')) findWebKit();
if (wanted('hosting')) findNginx();
if (wanted('chromium', 'firefox', 'webkit')) {
  await Promise.all([fixtureSite(), nextRelease(), underCourse()]);
}
