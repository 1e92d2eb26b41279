import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { PUBLIC_DIR } from '../content/course.ts';
import { readEachLessonOnce } from '../content/lesson.ts';
import { CONTENT_DIR } from '../content/outline.ts';
import { printedMessages } from '../content/printed-messages.ts';
import { isLeftBySystem, isWithin } from '../file-names.ts';
import { writeLicences } from '../licences/licences-file.ts';
import { buildSync } from '../licences/shipped.ts';
import { AuthorError } from '../problem.ts';
import { bundleScript } from '../programs/bundle-script.ts';
import { SITE_HEADERS } from '../../offline/site-headers.ts';
import { BuiltSite } from './built-links.ts';
import { fingerprint, fingerprintFile } from './fingerprint.ts';
import { lazyScripts } from './lazy-scripts.ts';
import { writeOfflineSize, writeServiceWorkers } from './offline-copy.ts';
import { precompress } from './precompress.ts';
import { addPrefetchHints, preloadModules, recordChunkGraph } from './loading-hints.ts';
import { nameByContent } from './release.ts';
import { trimPages } from './trim-pages.ts';
import { BASE_PATH } from '../build-settings.ts';

/** After the pages are built: writes what hosts need, and fails on a broken internal link. */
export function finishBuild(): AstroIntegration {
  const chunks = new Map<string, string[]>();
  let inputs = '';
  return {
    name: 'lab-finish-build',
    hooks: {
      'astro:config:setup'({ command, config, updateConfig }) {
        if (command !== 'build') return;
        const siteDir = resolve(fileURLToPath(config.outDir));
        assertMayEmpty(siteDir);
        rmSync(fingerprintFile(siteDir), { force: true });
        // Taken now, so that a file saved during the build leaves the site stale.
        inputs = fingerprint();
        readEachLessonOnce();
        // This reads every lesson, so an author's mistake is told at once, and not from inside Vite.
        printedMessages();
        updateConfig({ vite: { plugins: [recordChunkGraph(chunks), lazyScripts(BASE_PATH)] } });
      },
      async 'astro:build:done'({ dir }) {
        const siteDir = fileURLToPath(dir);
        copyPublicFiles(siteDir);
        trimPages(siteDir, BASE_PATH);
        writeFileSync(join(siteDir, '_headers'), headersFile());
        preloadModules(siteDir, BASE_PATH, chunks);
        mkdirSync('build', { recursive: true });
        writeFileSync('build/serve.mjs', bundleScript('src/cli/serve.ts', 'node'));
        noteServiceWorkers();
        writeLicences(siteDir);
        writeOfflineSize(siteDir);
        nameByContent(siteDir, BASE_PATH);
        addPrefetchHints(siteDir, BASE_PATH);
        writeServiceWorkers(siteDir);
        assertLinksHold(new BuiltSite(siteDir, BASE_PATH));
        await precompress(siteDir);
        mkdirSync(dirname(fingerprintFile(siteDir)), { recursive: true });
        writeFileSync(fingerprintFile(siteDir), inputs);
      },
    },
  };
}

function copyPublicFiles(siteDir: string): void {
  if (!existsSync(PUBLIC_DIR)) return;
  cpSync(PUBLIC_DIR, siteDir, { recursive: true, filter: (path) => !isLeftBySystem(path) });
}

/** They are written last, as they list every other file, but what they import belongs in the licences. */
function noteServiceWorkers(): void {
  const entryPoints = ['src/offline/worker/*-worker.ts'];
  buildSync({ entryPoints, outdir: 'unwritten', write: false, bundle: true, format: 'esm' });
}

function assertLinksHold(site: BuiltSite): void {
  const repeated = site.repeatedIds().join('\n');
  if (repeated) throw new Error(`These anchors are used twice:\n${repeated}\nReword the heading.`);
  const broken = site.brokenLinks().join('\n');
  const remedy = 'Link from the root and end with a slash: /chapter/lesson/#anchor';
  if (broken) throw new Error(`These links lead nowhere (page: link):\n${broken}\n${remedy}`);
}

/** Astro deletes what the folder holds. A built site, or half of one, has one of these names. */
function assertMayEmpty(siteDir: string): void {
  const names = (existsSync(siteDir) ? readdirSync(siteDir) : []).filter(
    (name) => name !== '.git' && !isLeftBySystem(name),
  );
  const isSite = names.includes('_astro') || names.includes('.prerender');
  const isInCourse = isWithin(CONTENT_DIR, siteDir);
  if (!isInCourse && (names.length === 0 || isSite || siteDir === resolve('dist'))) return;
  const problem = isInCourse
    ? 'this folder is in the course.'
    : 'a build would delete what this folder holds.';
  throw new AuthorError(siteDir, 0, problem, 'Set OUT_DIR to a new folder outside the course.');
}

/** In the format that Netlify and Cloudflare Pages read. */
function headersFile(): string {
  return Object.entries(SITE_HEADERS)
    .flatMap(([prefix, headers]) => [
      `${BASE_PATH}${prefix}*\n`,
      ...Object.entries(headers).map(([name, value]) => `  ${name}: ${value}\n`),
    ])
    .join('');
}
