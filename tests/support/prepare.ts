// Installs and builds what the named stages of `.ci/run` share. A test otherwise does so on demand.
import { execSync } from 'node:child_process';
import { builtSiteIsFresh } from '../../src/authoring/build/fingerprint.ts';
import { findChromium, findFirefox, findNginx, findWebKit } from './find-browser.ts';
import { fixtureSite, nextRelease, underCourse } from './fixture-builds.ts';

const wanted = (...names: string[]) => names.some((name) => process.argv.slice(2).includes(name));

if (wanted('site') && !builtSiteIsFresh()) execSync('astro build', { stdio: 'inherit' });
if (wanted('chromium', 'install', 'heap', 'hosting')) findChromium();
if (wanted('firefox')) findFirefox();
if (wanted('webkit')) findWebKit();
if (wanted('hosting')) findNginx();
if (wanted('chromium', 'firefox', 'webkit')) {
  await Promise.all([fixtureSite(), nextRelease(), underCourse()]);
}
