// Deleting saved work, so that it can be undone.
import { allOrNone } from './all-or-none.ts';
import { newId, readDrafts, removeDraft, writeDraft, type StoredDraft } from './drafts.ts';
import { readProjectRecords, removeRecord, writeProject, type Project } from './projects.ts';
import type { StorageProblem, Store } from './store.ts';

export interface Records {
  projects: Project[];
  drafts: StoredDraft[];
}

export function removeRecords(store: Store, records: Records): Records {
  for (const draft of records.drafts) removeDraft(store, draft);
  for (const project of records.projects) removeRecord(store, project);
  return records;
}

/** Removes a project with all its versions. */
export function removeProject(store: Store, { place }: Project): Records {
  const projects = readProjectRecords(store).filter((project) => project.place === place);
  return removeRecords(store, { projects, drafts: readDrafts(store, place) });
}

/** Writes all of these, or none. It overwrites nothing that has been saved since they were removed. */
export function putBack(store: Store, removed: Records): StorageProblem | undefined {
  const places = readProjectRecords(store).map(({ place }) => place);
  const projects = removed.projects.filter(({ place }) => !places.includes(place));
  return allOrNone(store, (writer) => {
    for (const project of projects) writeProject(writer, project);
    for (const draft of removed.drafts) writeDraft(writer, { ...draft, id: newId() });
  });
}
