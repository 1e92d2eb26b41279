// What a course has besides its lessons: its settings, its extra pages and its own files.
import { existsSync, globSync, readdirSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { z } from 'zod';
import { existsAsSpelt } from '../file-names.ts';
import { displayPath, npmRun } from '../places.ts';
import { AuthorError } from '../problem.ts';
import { BASE_PATH } from '../build-settings.ts';
import { checkImages } from './directives.ts';
import { assertName } from './folders.ts';
import { chapterSlugs, CONTENT_DIR, lessonPaths, PAGE_FILE } from './outline.ts';
import { readFrontmatter, readYaml } from './read-yaml.ts';
import { SAMPLE_FILE } from './sample.ts';
import { chapterSchema, identifier, pageSchema, text } from './schema.ts';

const RELEASED_ID = 'lifecycle-lab';
export const COURSE_FILE = 'course.yaml';
/** Files that the site serves as they are, over the engine's own in `public/`. */
export const PUBLIC_DIR = join(CONTENT_DIR, '_public');

export type Course = z.infer<ReturnType<typeof courseSchema>>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Zod infers it.
function courseSchema(root: string) {
  const naming = (what: string, ...endings: string[]): z.ZodString =>
    text.refine(
      (path) =>
        /^\w[\w-]*(\/[\w-]+)*$/.test(path) &&
        endings.some((ending) => existsAsSpelt(root, path + ending)),
      { error: ({ input }) => `the course has no "${input}". Name ${what}` },
    );
  const page = naming(
    'a page, without ".md" and without a slash at either end',
    '.md',
    '/index.md',
  );
  const link = z.strictObject({ page, title: text });
  return z.strictObject({
    id: identifier,
    name: text,
    description: text,
    licence: text.optional(),
    pages: z.array(page).default([]),
    home: z
      .strictObject({
        sample: naming('a sample, as chapter/lesson/sample', `/${SAMPLE_FILE}`).optional(),
        aside: text.optional(),
        links: z.array(link.extend({ text })).default([]),
      })
      .prefault({}),
    plans: page.optional(),
    searchLinks: z.array(link).default([]),
    heapExample: z
      .strictObject({
        title: text,
        program: text.refine(
          (path) => /^\w[\w/-]*\.js$/.test(path) && existsAsSpelt(root, `_public/${path}`),
          {
            error: ({ input }) =>
              `the course has no "_public/${input}". Name a .js file in _public/`,
          },
        ),
        round: text,
      })
      .optional(),
    notAnalyzed: z.array(naming('a lesson, as chapter/lesson', '/index.md')).default([]),
  });
}

export function loadCourse(root = CONTENT_DIR): Course {
  const file = join(root, COURSE_FILE);
  if (existsSync(file)) return readYaml(file, courseSchema(root));
  assertNotFile(root);
  const problem = existsSync(root) ? 'this file is missing.' : 'its folder does not exist.';
  const remedy = `Check CONTENT_DIR, or start a course there with: ${npmRun('new -- basics/first-lesson')}`;
  throw new AuthorError(file, 1, problem, remedy);
}

export function assertNotFile(root: string): void {
  if (!existsSync(root) || statSync(root).isDirectory()) return;
  const remedy = `Set CONTENT_DIR to the folder that holds ${COURSE_FILE}.`;
  throw new AuthorError(root, 0, 'this is a file, not a folder.', remedy);
}

/** The Markdown pages that are not the home page, a chapter or a lesson: each file, by its address. */
export function extraPages(root = CONTENT_DIR): Map<string, string> {
  const chapterPages = chapterSlugs(root).map((slug) => `${slug}/${PAGE_FILE}`);
  const files = globSync(['*.md', '*/*.md'], { cwd: root })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => !/(^|\/)(_|README\.md$)/.test(file))
    .filter((file) => file !== PAGE_FILE && !chapterPages.includes(file));
  return new Map(files.sort().map((file) => [file.replace(/(\/index)?\.md$/, ''), file]));
}

export const WAYS_IN_LABEL = 'Find an answer';

/** The extra pages that the home page offers, with their own titles. One alone makes no group. */
export function waysIn(root = CONTENT_DIR): { page: string; title: string }[] {
  const files = extraPages(root);
  const pages = loadCourse(root).home.links.flatMap(({ page }) => {
    const file = files.get(page);
    return file ? { page, title: readFrontmatter(join(root, file), pageSchema).title } : [];
  });
  return pages.length > 1 ? pages : [];
}

/** The first parts of the addresses that the engine uses for itself. */
export function engineRoutes(): string[] {
  return ['reference', ...readdirSync('src/pages').map((name) => name.replace(/\..*/, ''))];
}

/** Throws an AuthorError for the first mistake in the course that lies outside its lessons. */
export function checkCourse(root = CONTENT_DIR): void {
  loadCourse(root);
  const chapters = chapterSlugs(root);
  if (chapters.length === 0) {
    const remedy = `Make one with: ${npmRun('new -- basics/first-lesson')}`;
    throw new AuthorError(join(root, COURSE_FILE), 1, 'this course has no lessons.', remedy);
  }
  const taken = new Map(lessonPaths(root).map((path) => [path, `${path}/${PAGE_FILE}`]));
  const chapterPages = chapters.map((slug) => [slug, `${slug}/${PAGE_FILE}`] as const);
  for (const [address, name] of [...chapterPages, ...extraPages(root)]) {
    const [file, parts] = [join(root, name), address.split('/')];
    for (const part of parts) assertName(part, file);
    const other = taken.get(address);
    if (other || engineRoutes().includes(parts[0] ?? '')) {
      const user = other ? displayPath(join(root, other)) : 'the site itself';
      const problem = `the address /${other ? address : parts[0]}/ is used by ${user}.`;
      throw new AuthorError(file, 1, problem, 'Rename the chapter or the page.');
    }
    taken.set(address, name);
    readFrontmatter(file, chapters.includes(address) ? chapterSchema : pageSchema);
    checkImages(file);
  }
  const home = join(root, PAGE_FILE);
  if (!existsSync(home)) return;
  readFrontmatter(home, pageSchema);
  checkImages(home);
}

/**
 * What keeps a course's saved work apart. The released course has always saved without one, and a
 * copy of it in another folder is a course of its own, even before its author has changed the id.
 */
export function scopeOf({ id }: Course, root = CONTENT_DIR): string {
  return id === RELEASED_ID && root === resolve('content') ? '' : id;
}

/** Part of each storage key and cache name, since courses, and copies of one, may share an origin. */
export function siteKey(): string {
  const scope = scopeOf(loadCourse());
  return scope ? `${scope}:${BASE_PATH}` : BASE_PATH;
}
