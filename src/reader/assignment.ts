import { challengesOf, type CatalogLesson } from './catalog.ts';
import { digest } from './digest.ts';
import { isPackedExercise, unpackExercise, workPathOf, type Exercise } from './exercise.ts';
import { LinkError } from './packed-json.ts';
import { decodeReadingList, encodeReadingList } from './reading-list-link.ts';

/** Each may inflate to over a megabyte. */
export const MOST_EXERCISES = 50;

export type AssignmentItem =
  { path: string; lesson: CatalogLesson } | { path: string; exercise: Exercise; packed: string };

/** A reading list, with each item looked up or unpacked. */
export interface Assignment {
  /** The link's own. Without one, it is the same for any list of the same items. */
  id: string;
  title: string;
  items: AssignmentItem[];
  /** The paths that work on its challenges and exercises is saved under, in order. */
  challenges: string[];
  /** Sentences on what could not be opened. */
  problems: string[];
}

/** The fragment of a pasted link. Mail wraps a long one over several lines. */
export function fragmentOf(link: string): string {
  return link.includes('#') ? link.slice(link.indexOf('#')).replace(/\s/g, '') : '';
}

/** An exercise's own link stands for a list of that one exercise. */
function asList(fragment: string): string {
  const item = fragment.slice(1);
  return isPackedExercise(item) ? encodeReadingList({ title: '', lessons: [item] }) : fragment;
}

export async function openAssignment(
  fragment: string,
  catalog: readonly CatalogLesson[],
): Promise<Assignment> {
  const { id, title, lessons, problem } = decodeReadingList(asList(fragment));
  const problems = problem ? [problem] : [];
  const items = new Map<string, AssignmentItem>();
  const unknown: string[] = [];
  let exercises = 0;

  for (const name of lessons) {
    const lesson = catalog.find(({ path }) => path === name);
    if (lesson) items.set(name, { path: name, lesson });
    else if (!isPackedExercise(name)) unknown.push(name);
    else if (++exercises <= MOST_EXERCISES) {
      try {
        const exercise = await unpackExercise(name);
        const path = workPathOf(exercise);
        items.set(path, { path, exercise, packed: name });
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        problems.push(`Exercise ${exercises} is left out. ${error.message}`);
      }
    }
  }
  if (exercises > MOST_EXERCISES) problems.push(`Only ${MOST_EXERCISES} exercises can be shown.`);
  if (unknown.length > 0) {
    problems.push(`This site has no lesson named: ${unknown.join(', ').slice(0, 300)}.`);
  }

  const [only, second] = items.values();
  const exerciseTitle = only && !second && 'exercise' in only ? only.exercise.title : '';
  return {
    id: id ?? digest([...items.keys()].sort()),
    title: title.trim() || exerciseTitle || 'Reading list',
    items: [...items.values()],
    challenges: [...items.values()].flatMap((item) =>
      'lesson' in item ? challengesOf(item.lesson) : item.path,
    ),
    problems,
  };
}

/** Whether a student would have anything to hand in. */
export function hasWork({ items, challenges }: Assignment): boolean {
  return (
    challenges.length > 0 || items.some((item) => 'lesson' in item && item.lesson.questions[0])
  );
}
