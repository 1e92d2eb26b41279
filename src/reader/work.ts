import { sameFiles } from '../compiler/files.ts';
import { allOrNone } from './all-or-none.ts';
import { nameOf, readAnswers, writeAnswer, type Answer } from './answers.ts';
import { digest } from './digest.ts';
import {
  bareDraft,
  newId,
  PLAYGROUND,
  readDrafts,
  writeDraft,
  type Draft,
  type StoredDraft,
} from './drafts.ts';
import { readOwnExercises, writeOwnExercise, type OwnExercise } from './own-exercises.ts';
import { readOwnLists, writeOwnList, type OwnList } from './own-lists.ts';
import {
  readLastLesson,
  readLessonsRead,
  readSolved,
  writeLastLesson,
  writeLessonRead,
  writeSolved,
  type Milestone,
} from './progress.ts';
import {
  freeName,
  readProjectRecords,
  readProjects,
  writeProject,
  type Project,
} from './projects.ts';
import type { StorageProblem, Store } from './store.ts';
import { newExercises, newLists } from './teaching-work.ts';

/** All that the site keeps of one reader. */
export interface Work {
  drafts: Draft[];
  solved: Milestone[];
  projects?: Project[];
  answers?: Answer[];
  /** The lessons that have been read to their end. */
  read?: Milestone[];
  /** A teacher's own. */
  lists?: OwnList[];
  exercises?: OwnExercise[];
  lastLesson?: Milestone;
}

/** What a merge added. */
export interface Merged extends Required<Omit<Work, 'lastLesson'>> {
  drafts: StoredDraft[];
  /** How many of `drafts` differ from code that this device has open in the same place. */
  conflicts: number;
}

export function readWork(store: Store): Work {
  const projects = readProjectRecords(store);
  const [answers, read] = [readAnswers(store), readLessonsRead(store)];
  const [lists, exercises] = [readOwnLists(store), readOwnExercises(store)];
  return {
    drafts: readDrafts(store).map(bareDraft),
    solved: readSolved(store),
    ...(projects.length > 0 && { projects }),
    ...(answers.length > 0 && { answers }),
    ...(read.length > 0 && { read }),
    ...(lists.length > 0 && { lists }),
    ...(exercises.length > 0 && { exercises }),
    lastLesson: readLastLesson(store),
  };
}

/** Adds what the store lacks, and overwrites no code. If any of it does not fit, adds nothing. */
export function mergeWork(store: Store, work: Work): Merged | StorageProblem {
  const here = readDrafts(store);
  const { projects, places } = newProjects(readProjects(store), work.projects ?? []);
  const moved = <Item extends { place: string }>(items: Item[] = []): Item[] =>
    items.map((item) => ({ ...item, place: places.get(item.place) ?? item.place }));
  const incoming = moved(work.drafts);
  const file = { drafts: incoming, projects: moved(work.projects) };
  const { exercises, copies } = newExercises(store, moved(work.exercises), file);
  projects.push(...copies);
  const lists = newLists(store, work.lists ?? []);
  const pathOf = ({ path }: Milestone): string => path;
  const solved = missingFrom(readSolved(store), work.solved, pathOf);
  const read = missingFrom(readLessonsRead(store), work.read ?? [], pathOf);
  const answers = missingFrom(readAnswers(store), work.answers ?? [], nameOf);
  const { drafts, conflicts } = newDrafts(here, incoming);

  const problem = allOrNone(store, (writer) => {
    for (const project of projects) writeProject(writer, project);
    for (const draft of drafts) writeDraft(writer, draft);
    for (const milestone of solved) writeSolved(writer, milestone);
    for (const milestone of read) writeLessonRead(writer, milestone);
    for (const answer of answers) writeAnswer(writer, answer);
    for (const list of lists) writeOwnList(writer, list);
    for (const own of exercises) writeOwnExercise(writer, own);
    // Last, as the one write that replaces a record and so could not be taken back by removing it.
    if (work.lastLesson && work.lastLesson.at > (readLastLesson(store)?.at ?? '')) {
      writeLastLesson(writer, work.lastLesson);
    }
  });
  return problem ?? { drafts, conflicts, solved, projects, answers, read, lists, exercises };
}

/** The projects to add, and the new place of each whose own is another project's here. */
function newProjects(
  here: Project[],
  incoming: Project[],
): { projects: Project[]; places: Map<string, string> } {
  const known = [...here];
  const places = new Map<string, string>();
  for (const project of incoming) {
    const { name, start = {} } = project;
    const holder = known.find(({ place }) => place === project.place);
    // Every device has a first project, so only its name can say whether it is the same one.
    const isAnother =
      holder &&
      (!sameFiles(holder.start ?? {}, start) ||
        (holder.place === PLAYGROUND && holder.name !== name));
    // Made from the project itself, so that a second import finds it there.
    const place = isAnother
      ? `${PLAYGROUND}/${digest([project.place, name, start])}`
      : project.place;
    places.set(project.place, place);
    if (known.some((other) => other.place === place)) continue;
    known.push({ ...project, place, name: freeName(name, known) });
  }
  return { projects: known.slice(here.length), places };
}

function newDrafts(here: StoredDraft[], incoming: Draft[]): Pick<Merged, 'drafts' | 'conflicts'> {
  const occupied = new Set(here.flatMap(({ state, place }) => (state === 'current' ? place : [])));
  const drafts: StoredDraft[] = [];
  let conflicts = 0;
  for (const draft of incoming) {
    // Code in use can be typed over, and an earlier version never opens, so neither stands for the other.
    const covers = (known: Draft): boolean =>
      known.place === draft.place &&
      (known.state === 'earlier') === (draft.state === 'earlier') &&
      sameFiles(known.files, draft.files);
    if (here.some(covers) || drafts.some(covers)) continue;
    const conflict = draft.state !== 'earlier' && occupied.has(draft.place);
    if (conflict) conflicts++;
    drafts.push({ ...draft, id: newId(), state: conflict ? 'offered' : draft.state });
  }
  return { drafts, conflicts };
}

function missingFrom<Item>(here: Item[], incoming: Item[], keyOf: (item: Item) => string): Item[] {
  const byKey = new Map(incoming.map((item) => [keyOf(item), item]));
  for (const item of here) byKey.delete(keyOf(item));
  return [...byKey.values()];
}
