import { join } from 'node:path';
import { chosenFolder } from '../places.ts';
import { assertName, subfolders } from './folders.ts';
import { readFrontmatter } from './read-yaml.ts';
import {
  chapterSchema,
  lessonSchema,
  type ChapterSettings,
  type LessonSettings,
} from './schema.ts';

export const CONTENT_DIR = chosenFolder('CONTENT_DIR', 'content');
export const PAGE_FILE = 'index.md';

export interface LessonOutline extends LessonSettings {
  chapter: string;
  slug: string;
  /** `chapter/slug` */
  path: string;
  dir: string;
}

export interface Chapter extends ChapterSettings {
  slug: string;
  lessons: LessonOutline[];
}

/** A chapter is a folder of the content root that holds lesson folders. Others hold plain pages. */
export function chapterSlugs(root = CONTENT_DIR): string[] {
  return subfolders(root).filter((slug) => subfolders(join(root, slug)).length > 0);
}

export function lessonPaths(root = CONTENT_DIR): string[] {
  return subfolders(root).flatMap((chapter) =>
    subfolders(join(root, chapter)).map((slug) => `${chapter}/${slug}`),
  );
}

export function loadLessonOutline(path: string, root = CONTENT_DIR): LessonOutline {
  const [chapter = '', slug = ''] = path.split('/');
  const dir = join(root, path);
  for (const name of [chapter, slug]) assertName(name, join(dir, PAGE_FILE));
  return { ...readFrontmatter(join(dir, PAGE_FILE), lessonSchema), chapter, slug, path, dir };
}

export function loadChapter(slug: string, root = CONTENT_DIR): Chapter {
  const dir = join(root, slug);
  const lessons = subfolders(dir).map((lesson) => loadLessonOutline(`${slug}/${lesson}`, root));
  return {
    ...readFrontmatter(join(dir, PAGE_FILE), chapterSchema),
    slug,
    lessons: lessons.sort(byOrder),
  };
}

/** The chapters and their lessons, in reading order, from frontmatter alone. */
export function loadOutline(root = CONTENT_DIR): Chapter[] {
  return chapterSlugs(root)
    .map((slug) => loadChapter(slug, root))
    .sort(byOrder);
}

export function lessonOutlines(root = CONTENT_DIR): LessonOutline[] {
  return loadOutline(root).flatMap(({ lessons }) => lessons);
}

function byOrder(a: { order: number }, b: { order: number }): number {
  return a.order - b.order;
}

/** Samples that import `node:*`. They belong to no lesson, and open in the playground. */
export function exampleDirs(root = CONTENT_DIR): string[] {
  const dir = join(root, '_examples');
  return subfolders(dir).map((id) => join(dir, id));
}
