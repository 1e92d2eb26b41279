import { sameFiles } from '../compiler/files.ts';
import {
  bareDraft,
  newDraftId,
  readDrafts,
  removeDraft,
  writeDraft,
  type Draft,
  type StoredDraft,
} from './drafts.ts';
import {
  readLastLesson,
  readSolved,
  removeSolved,
  writeLastLesson,
  writeSolved,
  type Milestone,
} from './progress.ts';
import type { StorageProblem, Store } from './store.ts';

/** All that the site keeps of one reader. */
export interface Work {
  drafts: Draft[];
  solved: Milestone[];
  lastLesson?: Milestone;
}

/** What a merge added. */
export interface Merged {
  drafts: StoredDraft[];
  solved: Milestone[];
  /** How many of `drafts` differ from code that this device has open in the same place. */
  conflicts: number;
}

export function readWork(store: Store): Work {
  const drafts = readDrafts(store).map(bareDraft);
  return { drafts, solved: readSolved(store), lastLesson: readLastLesson(store) };
}

/** Adds what the store lacks, and overwrites no code. If any of it does not fit, adds nothing. */
export function mergeWork(store: Store, work: Work): Merged | StorageProblem {
  const here = readDrafts(store);
  const merged = { ...newDrafts(here, work.drafts), solved: newlySolved(store, work.solved) };

  let problem: StorageProblem | undefined;
  for (const draft of merged.drafts) problem ??= writeDraft(store, draft);
  for (const solved of merged.solved) problem ??= writeSolved(store, solved);
  // Last, as the one write that replaces a record and so could not be taken back by removing it.
  if (work.lastLesson && work.lastLesson.at > (readLastLesson(store)?.at ?? '')) {
    problem ??= writeLastLesson(store, work.lastLesson);
  }
  if (problem) {
    for (const draft of merged.drafts) removeDraft(store, draft);
    for (const solved of merged.solved) removeSolved(store, solved);
    return problem;
  }

  const revived = here.filter((old) => merged.drafts.some((draft) => sameCode(old, draft)));
  for (const draft of revived) removeDraft(store, draft);
  return merged;
}

function newDrafts(here: StoredDraft[], incoming: Draft[]): Omit<Merged, 'solved'> {
  const occupied = new Set(here.flatMap(({ state, place }) => (state === 'current' ? place : [])));
  const drafts: StoredDraft[] = [];
  let conflicts = 0;
  for (const draft of incoming) {
    // Code that was reset here, but is in use in the file, comes back.
    const covers = (known: Draft): boolean =>
      sameCode(known, draft) && (known.state !== 'earlier' || draft.state === 'earlier');
    if (here.some(covers) || drafts.some(covers)) continue;
    const conflict = draft.state !== 'earlier' && occupied.has(draft.place);
    if (conflict) conflicts++;
    drafts.push({ ...draft, id: newDraftId(), state: conflict ? 'offered' : draft.state });
  }
  return { drafts, conflicts };
}

function newlySolved(store: Store, incoming: Milestone[]): Milestone[] {
  const byPath = new Map(incoming.map((solved) => [solved.path, solved]));
  for (const { path } of readSolved(store)) byPath.delete(path);
  return [...byPath.values()];
}

function sameCode(a: Draft, b: Draft): boolean {
  return a.place === b.place && sameFiles(a.files, b.files);
}
