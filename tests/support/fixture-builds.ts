// Builds of the fixture course. Each is made when a test first asks for it, and is kept under a
// name made from all that it was built from, so that every suite and process shares it.
import { execFile } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { BUILD_INPUTS } from '../../src/authoring/build/fingerprint.ts';
import { hashOfFiles, shortHash, siteFiles } from '../../src/authoring/build/site-files.ts';
import { withLock } from './lock.ts';

export const FIXTURE_COURSE = 'tests/fixture-course';
/** In "Early reads". A page prefetches only its first sample, so this one's Run has to ask the host. */
export const SECOND_SAMPLE = 'registry';
export const NEXT_RELEASE_PRINTS = 'from the next release';

const BUILDS = resolve('.cache/builds');
const INPUTS = BUILD_INPUTS.map((path) => (path === 'content' ? FIXTURE_COURSE : path));

/** Each of these three gives the folder of a built site. */
export const fixtureSite = () => build('fixture');

const printing = `console.log('${NEXT_RELEASE_PRINTS}');\n`;

/** With a change in two samples, in the compiler and in the runtime. */
export const nextRelease = () =>
  build('next-release', {
    appended: {
      [`${FIXTURE_COURSE}/objects/early-reads/price-feed/pitfall/main.ts`]: printing,
      [`${FIXTURE_COURSE}/objects/early-reads/registry/pitfall/main.ts`]: printing,
      'src/sandbox/services/compiler.worker.ts': 'Object.assign(self, { release: 2 });\n',
      'src/kits/check/lab/index.ts': 'export const release = 2;\n',
    },
  });

export const underCourse = () => build('under-course', { env: { BASE_PATH: '/course/' } });

let checkout;

async function build(name, changes = {}) {
  checkout ??= hashOfFiles('.', siteFiles('.', [...INPUTS, ...INPUTS.map((path) => `${path}/**`)]));
  const site = join(BUILDS, `${name}.${shortHash(checkout, JSON.stringify(changes))}`);
  if (existsSync(site)) return site;
  mkdirSync(BUILDS, { recursive: true });
  await withLock(join(BUILDS, `${name}-lock`), async () => {
    if (existsSync(site)) return;
    for (const old of globSync(`${name}.*`, { cwd: BUILDS })) {
      rmSync(join(BUILDS, old), { recursive: true, force: true });
    }
    const copy = mkdtempSync(join(BUILDS, `${name}.building-`));
    await buildCopy(copy, changes);
    // In one step, so that half a site is never taken for a whole one.
    renameSync(join(copy, 'dist'), site);
    rmSync(copy, { recursive: true });
  });
  return site;
}

/** Builds in a copy of the checkout, since Astro keeps working files beside its configuration. */
async function buildCopy(root, { appended = {}, env = {} }) {
  for (const path of INPUTS) cpSync(path, join(root, path), { recursive: true });
  for (const [path, text] of Object.entries(appended)) {
    if (!existsSync(path)) throw new Error(`A test build changes ${path}, which does not exist.`);
    appendFileSync(join(root, path), text);
  }
  linkPackages(root);
  // Not `process.env` whole: the test runner's own settings would end up in the site.
  const { PATH, HOME } = process.env;
  await promisify(execFile)(process.execPath, ['node_modules/astro/bin/astro.mjs', 'build'], {
    cwd: root,
    env: { PATH, HOME, ASTRO_TELEMETRY_DISABLED: '1', CONTENT_DIR: FIXTURE_COURSE, ...env },
  });
}

/** Package by package, which leaves out the caches that another build may be writing. */
export function linkPackages(root) {
  mkdirSync(join(root, 'node_modules'));
  for (const name of readdirSync('node_modules').filter((name) => !name.startsWith('.'))) {
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
  }
}
