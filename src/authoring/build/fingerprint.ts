import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CONTENT_DIR } from '../content/outline.ts';
import { chosenFolder } from '../places.ts';
import { shortHash } from './site-files.ts';

/** All that a build reads from the checkout. */
export const BUILD_INPUTS = [
  'src',
  'content',
  'docs/reference',
  'public',
  'astro.config.mjs',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'LICENSE',
];
const BUILD_SETTINGS = ['BASE_PATH', 'SITE_URL', 'WEBCONTAINER', 'WEBCONTAINER_API_KEY'];

export const OUT_DIR = chosenFolder('OUT_DIR', 'dist');

/** A build removes this as it begins and writes it as it ends, so half a site never counts as fresh. */
export const FINGERPRINT_FILE = process.env.OUT_DIR
  ? `.cache/fingerprints/${shortHash(OUT_DIR)}.txt`
  : 'build/fingerprint.txt';

/** Changes whenever a build would give a different site. It goes by content, never by dates. */
export function fingerprint(root = '.'): string {
  const hash = createHash('sha256');
  hash.update(JSON.stringify(BUILD_SETTINGS.map((name) => process.env[name] ?? '')));
  function add(path: string): void {
    const stats = statSync(resolve(root, path), { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const name of readdirSync(resolve(root, path)).sort()) add(`${path}/${name}`);
    } else if (stats) {
      hash.update(`${path}\0${stats.size}\0`).update(readFileSync(resolve(root, path)));
    }
  }
  for (const path of BUILD_INPUTS) {
    add(path === 'content' && process.env.CONTENT_DIR ? CONTENT_DIR : path);
  }
  return hash.digest('hex');
}

export function builtSiteIsFresh(root = '.'): boolean {
  const built = [FINGERPRINT_FILE, 'dist/catalog.json'].every((path) =>
    existsSync(join(root, path)),
  );
  return built && readFileSync(join(root, FINGERPRINT_FILE), 'utf8') === fingerprint(root);
}
