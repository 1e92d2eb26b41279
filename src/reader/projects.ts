import type { Files } from '../compiler/files.ts';
import { isProjectPlace, newId, PLAYGROUND, storedFilesProblem } from './drafts.ts';
import { isRecord } from './shapes.ts';
import type { RecordWriter, StorageProblem, Store } from './store.ts';

export const NAME_LIMIT = 80;

/** A named program in the playground. Its edits are drafts, as those of a lesson's sample are. */
export interface Project {
  /** `playground` for the first project, and `playground/<id>` for any other. */
  place: string;
  name: string;
  /** The files that it began with, and that Reset brings back. Without any, the course's own. */
  start?: Readonly<Files>;
}

/** All that was saved before there were projects. It has a record only once it is renamed. */
export const FIRST_PROJECT: Project = { place: PLAYGROUND, name: 'My first project' };

export function newProject(name: string, start: Readonly<Files>): Project {
  return { place: `${PLAYGROUND}/${newId()}`, name, start };
}

export function projectProblem(value: unknown): string | undefined {
  if (!isRecord(value)) return 'It is not an object.';
  const { place, name, start } = value;
  if (!isProjectPlace(place)) return 'Its "place" names no project.';
  if (typeof name !== 'string' || !name.trim() || name.length > NAME_LIMIT) {
    return `Its "name" must be text of 1 to ${NAME_LIMIT} characters.`;
  }
  return start === undefined ? undefined : storedFilesProblem(start, 'start');
}

/** The project's own fields, without anything unknown. */
export function bareProject({ place, name, start }: Project): Project {
  return { place, name, ...(start && { start }) };
}

export function readProjectRecords(store: Store): Project[] {
  return store
    .readStarting('project:')
    .flatMap((record) => (projectProblem(record) ? [] : bareProject(record as Project)));
}

/** Every project. Drafts whose record is missing or damaged still make one, so they can be opened. */
export function readProjects(store: Store): Project[] {
  const projects = new Map(readProjectRecords(store).map((project) => [project.place, project]));
  for (const name of store.namesStarting(`draft:${PLAYGROUND}`)) {
    const place = name.split(':')[1];
    if (!isProjectPlace(place) || projects.has(place)) continue;
    projects.set(
      place,
      place === PLAYGROUND ? FIRST_PROJECT : { place, name: 'Recovered project' },
    );
  }
  return [...projects.values()];
}

export function hasRecord(store: Store, { place }: Project): boolean {
  return store.namesStarting(`project:${place}`).includes(`project:${place}`);
}

export function writeProject(store: RecordWriter, project: Project): StorageProblem | undefined {
  return store.write(`project:${project.place}`, bareProject(project));
}

export function removeRecord(store: Store, { place }: Project): void {
  store.remove(`project:${place}`);
}

/** `wanted`, cut to the limit, with a number after it if one of `others` has that name. */
export function freeName(wanted: string, others: readonly Pick<Project, 'name'>[]): string {
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));
  const stem = wanted.replace(/\s+/g, ' ').trim() || 'Project';
  let name = stem.slice(0, NAME_LIMIT);
  for (let number = 2; taken.has(name.toLowerCase()); number++) {
    name = `${stem.slice(0, NAME_LIMIT - 5)} ${number}`;
  }
  return name;
}

export function byName(a: Project, b: Project): number {
  return a.name.localeCompare(b.name, undefined, { numeric: true });
}
