import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import pLimit from 'p-limit';
import { siteFiles } from './site-files.ts';

const WORTH_IT_FROM = 1024;
/** What stands between a reader and a first result. Their number does not grow with the course. */
const ON_THE_WAY_TO_A_RESULT = [
  '_astro/{*.css,sandbox.*.js,compiler.worker*.js}',
  '_astro/*/runtime/{worker.js,lab/*.json,packages/environment/formatter.json}',
];

/**
 * Writes `name.br` beside a few files, at Brotli's best quality, which is too slow to do on request.
 * A copy of every file would pass some hosts' limit on files, so `lifecycle-lab` makes the rest itself.
 */
export async function precompress(siteDir: string): Promise<void> {
  await pLimit(4).map(siteFiles(siteDir, ON_THE_WAY_TO_A_RESULT), async (path) => {
    const content = await readFile(join(siteDir, path));
    if (content.length < WORTH_IT_FROM) return;
    await writeFile(join(siteDir, `${path}.br`), await promisify(brotliCompress)(content));
  });
}
