import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { assertNotFile, COURSE_FILE, engineRoutes, loadCourse } from './course.ts';
import { isName, NAME_RULE } from './folders.ts';
import { loadOutline, PAGE_FILE } from './outline.ts';
import { UsageError } from '../problem.ts';
import { readText } from '../read-text.ts';
import { namesIn } from './select-lessons.ts';

const TEMPLATE_DIR = 'docs/lesson-template';

/** Copies the template to `target`, as the last lesson of its chapter, and returns its path. */
export function scaffoldLesson(root: string, target: string): string {
  const names = namesIn(root, target);
  const [chapter = '', slug = ''] = names;
  if (names.length !== 2 || !names.every(isName)) {
    throw new UsageError(`"${target}" is not of the form chapter/lesson, each in ${NAME_RULE}.`);
  }
  assertNotFile(root);
  if (existsSync(join(root, COURSE_FILE))) loadCourse(root);
  const dir = join(root, chapter, slug);
  if (existsSync(dir)) throw new UsageError(`${chapter}/${slug} already exists.`);

  const chapters = loadOutline(root);
  const known = chapters.find((candidate) => candidate.slug === chapter);
  if (!known) {
    if (engineRoutes().includes(chapter) || existsSync(join(root, `${chapter}.md`))) {
      throw new UsageError(`/${chapter}/ is taken by a page that is not a chapter.`);
    }
    mkdirSync(join(root, chapter), { recursive: true });
    const fields = `title: ${titleOf(chapter)}\ndescription: What this chapter teaches.\norder: ${nextOrder(chapters)}`;
    const chapterPage = join(root, chapter, PAGE_FILE);
    if (!existsSync(chapterPage)) writeFileSync(chapterPage, `---\n${fields}\n---\n\n::lessons\n`);
  }

  cpSync(TEMPLATE_DIR, dir, { recursive: true });
  const page = readText(join(dir, PAGE_FILE))
    .replace(/^title: .*/m, `title: ${titleOf(slug)}`)
    .replace(/^order: .*/m, `order: ${nextOrder(known?.lessons ?? [])}`);
  writeFileSync(join(dir, PAGE_FILE), page);
  return `${chapter}/${slug}`;
}

/** Writes the settings of a course that has none, and says whether it did. */
export function scaffoldCourse(root: string): boolean {
  const file = join(root, COURSE_FILE);
  if (existsSync(file)) return false;
  // The id has a random end, since many a folder is called "course".
  const slug =
    basename(root)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'course';
  const id = `${slug}-${randomUUID().slice(0, 6)}`;
  const warning = '# Readers’ work is saved under the id, so keep it once the course is published.';
  const fields = `id: ${id}\nname: ${titleOf(basename(root))}\ndescription: What this course teaches.`;
  writeFileSync(file, `${warning}\n${fields}\n`);
  return true;
}

/** Quoted, since YAML would read a slug such as `null` as a value. */
function titleOf(slug: string): string {
  return `'${slug.charAt(0).toUpperCase()}${slug.slice(1).replaceAll('-', ' ').replaceAll("'", '’')}'`;
}

function nextOrder(siblings: { order: number }[]): number {
  return Math.max(0, ...siblings.map(({ order }) => order)) + 1;
}
