import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { typedPath } from '../places.ts';
import { UsageError } from '../problem.ts';
import { loadCourse } from './course.ts';
import { subfolders } from './folders.ts';
import { chapterSlugs, lessonPaths } from './outline.ts';

/** The parts of `chapter/lesson`. Shell completion puts the course's folder before them. */
export function namesIn(contentRoot: string, target: string): string[] {
  const parts = (path: string): string[] => path.split(/[\\/]/).filter(Boolean);
  const typed = typedPath(target);
  const inside = parts(relative(contentRoot, typed));
  const isInside = target && `${typed}${sep}`.startsWith(contentRoot + sep);
  if (isInside && (inside.length === 2 || existsSync(typed))) return inside;
  return parts(target.replace(/^content([\\/]|$)/, ''));
}

/** The paths of the lessons under `target`, which is `chapter[/lesson]`, or of all lessons. */
export function selectLessons(contentRoot: string, target = ''): string[] {
  loadCourse(contentRoot);
  const names = namesIn(contentRoot, target);
  if (names.length > 2) {
    throw new UsageError(`"${target}" is not of the form chapter or chapter/lesson.`);
  }

  const all = lessonPaths(contentRoot);
  const [chapter, lesson] = names;
  if (!chapter) return all;
  assertKnown('chapter', chapter, 'The site', chapterSlugs(contentRoot));
  if (!lesson) return all.filter((path) => path.startsWith(`${chapter}/`));
  assertKnown('lesson', lesson, chapter, subfolders(join(contentRoot, chapter)));
  return [`${chapter}/${lesson}`];
}

function assertKnown(kind: string, name: string, owner: string, known: string[]): void {
  if (known.includes(name)) return;
  throw new UsageError(
    `There is no ${kind} named "${name}".\n${owner} has: ${known.join(', ') || 'none'}.`,
  );
}
