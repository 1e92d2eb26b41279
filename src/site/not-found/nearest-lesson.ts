import { distance } from 'fastest-levenshtein';

/** The lessons whose paths are most like `pathname`, best first. */
export function nearestLessons<Lesson extends { path: string }>(
  pathname: string,
  lessons: readonly Lesson[],
): Lesson[] {
  const parts = pathname.toLowerCase().slice(0, 200).split('/').filter(Boolean);
  const slugs = parts.filter((part) => !lessons.some(({ path }) => path.startsWith(`${part}/`)));
  const typed = [...slugs, ...parts.slice(1).map((part, index) => `${parts[index]}/${part}`)];
  const unlikeness = (a: string, b: string): number =>
    (distance(a, b) / Math.max(a.length, b.length)) * (a.length > 3 && b.includes(a) ? 0.4 : 1);

  // By the slug alone too, since a lesson is often remembered under the wrong chapter.
  const score = ({ path }: Lesson): number =>
    Math.min(1, ...typed.map((text) => unlikeness(text, text.includes('/') ? path : slugOf(path))));
  return lessons.toSorted((a, b) => score(a) - score(b));
}

function slugOf(path: string): string {
  return path.slice(path.indexOf('/') + 1);
}
