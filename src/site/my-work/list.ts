import { button, element } from '../../dom/element.ts';
import { drawSavedCode, drawTime } from '../../dom/saved-code.ts';
import { challengesOf, type CatalogLesson } from '../../reader/catalog.ts';
import { deviceStore } from '../../reader/device-store.ts';
import { isProjectPlace, readDrafts, type StoredDraft } from '../../reader/drafts.ts';
import { readVersions } from '../../reader/exercise-versions.ts';
import { EXERCISES, TRIALS } from '../../reader/exercise.ts';
import { readOwnExercises } from '../../reader/own-exercises.ts';
import { readSolved } from '../../reader/progress.ts';
import { byName, readProjects, type Project } from '../../reader/projects.ts';
import { removeProject, removeRecords, type Records } from '../../reader/removal.ts';
import { sampleLink } from '../../reader/sample-links.ts';
import { count } from '../../reader/wording.ts';
import { isQuizRight, type Study } from '../lesson/study-marks.ts';

const site = import.meta.env.BASE_URL;
const STATE_LABELS = { current: 'In use', offered: 'Imported', earlier: 'Earlier version' };

/** Hears of what the reader has deleted, with words for it that can follow "Deleted". */
type OnRemoved = (what: string, removed: Records) => void;

/** Everything saved, including code for samples that the course no longer has. */
export function drawWorkList(
  lessons: CatalogLesson[],
  studies: Study[],
  onRemoved: OnRemoved,
): HTMLElement[] {
  const solved = readSolved(deviceStore).map(({ path }) => path);
  const challenges = lessons.flatMap(challengesOf);
  const done = challenges.filter((path) => solved.includes(path)).length;

  const drafts = readDrafts(deviceStore);
  const projects = readProjects(deviceStore).sort(byName);
  const places = [...new Set(drafts.map(({ place }) => place))].filter(
    (one) => !isProjectPlace(one),
  );
  const drawVersions = (place: string): HTMLElement[] =>
    drafts.filter((draft) => draft.place === place).map((draft) => drawVersion(draft, onRemoved));
  const playground = element('a', { href: `${site}playground/` }, 'the playground');

  return [
    element('h2', {}, 'Projects'),
    element('p', {}, ...(projects.length > 0 ? [] : ['None yet. Start one in ', playground, '.'])),
    ...projects.flatMap((project) => [
      drawProject(project, onRemoved),
      ...drawVersions(project.place),
    ]),
    ...drawStudy(studies),
    element('h2', {}, 'Solved challenges'),
    element('p', {}, lessons.length > 0 && `${done} of ${challenges.length}.`),
    element('ul', {}, ...solved.map((path) => element('li', {}, drawPlace(path, lessons)))),
    element('h2', {}, 'Saved code'),
    element('p', {}, places.length === 0 && 'None yet. Code is saved as you type in any sample.'),
    ...places.flatMap((place) => [
      element('h3', {}, drawPlace(place, lessons)),
      ...drawVersions(place),
    ]),
    ...drawMakingRoom(drafts, onRemoved),
  ];
}

function drawStudy(studies: Study[]): HTMLElement[] {
  if (studies.length === 0) return [];
  const read = studies.filter((study) => study.read).length;
  const right = studies.filter(isQuizRight).length;
  return [
    element('h2', {}, 'Lessons and quizzes'),
    element(
      'p',
      {},
      `You have read ${read} of ${count(studies, 'lesson')}, and have the quiz right in ${right}. `,
      element('a', { href: `${site}review/` }, 'See what is due for review'),
      '.',
    ),
  ];
}

function drawProject(project: Project, onRemoved: OnRemoved): HTMLElement {
  const href = `${site}playground/?project=${project.place}`;
  const remove = button('Delete', () =>
    onRemoved(`the project “${project.name}”`, removeProject(deviceStore, project)),
  );
  remove.ariaLabel = `Delete the project ${project.name}`;
  const heading = element('h3', {}, element('a', { href, translate: 'no' }, project.name));
  return element('div', { class: 'lab-work-project' }, heading, remove);
}

function drawVersion(draft: StoredDraft, onRemoved: OnRemoved): HTMLElement {
  // Another tab may have typed on in this record since the list was drawn, and Undo needs that code.
  const remove = (): void => {
    const drafts = readDrafts(deviceStore, draft.place).filter(({ id }) => id === draft.id);
    onRemoved('that version', removeRecords(deviceStore, { projects: [], drafts }));
  };
  return drawSavedCode(
    [`${STATE_LABELS[draft.state]}, saved `, drawTime(draft.savedAt)],
    draft.files,
    button('Delete this version', remove),
  );
}

function drawMakingRoom(all: StoredDraft[], onRemoved: OnRemoved): HTMLElement[] {
  const drafts = all.filter(({ state }) => state === 'earlier');
  if (drafts.length === 0) return [];
  const what = count(drafts, 'earlier version');
  const size = Math.ceil(JSON.stringify(drafts).length / 1024).toLocaleString('en');
  const remove = (): void => onRemoved(what, removeRecords(deviceStore, { projects: [], drafts }));
  return [
    element('h2', {}, 'Make room'),
    element(
      'p',
      {},
      `You have ${what}, with ${size} KB of code. Deleting them leaves your projects, and all code that is in use.`,
    ),
    element('p', {}, button('Delete all earlier versions', remove)),
  ];
}

function drawPlace(place: string, lessons: CatalogLesson[]): HTMLElement | string {
  const [chapter, slug, id, panel] = place.split('/');
  if (chapter === EXERCISES) {
    if (slug === TRIALS) {
      const own = readOwnExercises(deviceStore).find((one) =>
        id?.endsWith(`-${one.id.split('/')[0]}`),
      );
      return `Your solution to your exercise · ${own?.title ?? id}`;
    }
    const [last] = readVersions(deviceStore, `${slug}/${id}`);
    if (!last) return `A teacher’s exercise · ${id} (open its link to go on)`;
    return element(
      'a',
      { href: `${site}exercise/#${last.packed}` },
      `A teacher’s exercise · ${last.title}`,
    );
  }
  const lesson = lessons.find(({ path }) => path === `${chapter}/${slug}`);
  if (lesson?.questions.includes(id ?? '')) {
    return element('a', { href: `${lesson.url}#${id}` }, `${lesson.title} · the question ${id}`);
  }
  if (!lesson?.samples.some((sample) => sample.id === id)) {
    return lessons.length > 0 ? `${place} (no longer in the course)` : place;
  }
  const tab = panel === 'pitfall' ? undefined : panel;
  const href = sampleLink({ site, path: `${lesson.path}/${id}`, tab });
  return element('a', { href }, `${lesson.title} · ${id}${tab ? ` (${tab} tab)` : ''}`);
}
