import { button, element } from '../../dom/element.ts';
import { drawSavedCode, drawTime } from '../../dom/saved-code.ts';
import { challengesOf, type CatalogLesson } from '../../reader/catalog.ts';
import { deviceStore } from '../../reader/device-store.ts';
import { PLAYGROUND, readDrafts, type StoredDraft } from '../../reader/drafts.ts';
import { EXERCISES, TRIALS } from '../../reader/exercise.ts';
import { readSolved } from '../../reader/progress.ts';
import { sampleLink } from '../../reader/sample-links.ts';

const site = import.meta.env.BASE_URL;
const STATE_LABELS = { current: 'In use', offered: 'Imported', earlier: 'Earlier version' };

/** Everything saved, including code for samples that the course no longer has. */
export function drawWorkList(
  lessons: CatalogLesson[],
  onDelete: (draft: StoredDraft) => void,
): HTMLElement[] {
  const solved = readSolved(deviceStore).map(({ path }) => path);
  const challenges = lessons.flatMap(challengesOf);
  const count = challenges.filter((path) => solved.includes(path)).length;

  const drafts = readDrafts(deviceStore);
  const places = [...new Set(drafts.map(({ place }) => place))];
  const drawVersion = (draft: StoredDraft): HTMLElement =>
    drawSavedCode(
      [`${STATE_LABELS[draft.state]}, saved `, drawTime(draft.savedAt)],
      draft.files,
      button('Delete this version', () => onDelete(draft)),
    );

  return [
    element('h2', {}, 'Solved challenges'),
    element('p', {}, lessons.length > 0 && `${count} of ${challenges.length}.`),
    element('ul', {}, ...solved.map((path) => element('li', {}, drawPlace(path, lessons)))),
    element('h2', {}, 'Saved code'),
    element('p', {}, drafts.length === 0 && 'None yet. Code is saved as you type in any sandbox.'),
    ...places.flatMap((place) => [
      element('h3', {}, drawPlace(place, lessons)),
      ...drafts.filter((draft) => draft.place === place).map(drawVersion),
    ]),
  ];
}

function drawPlace(place: string, lessons: CatalogLesson[]): HTMLElement | string {
  if (place === PLAYGROUND) return element('a', { href: `${site}playground/` }, 'Playground');
  const [chapter, slug, id, panel] = place.split('/');
  if (chapter === EXERCISES) {
    return slug === TRIALS
      ? `Your solution to your exercise · ${id}`
      : `A teacher’s exercise · ${id} (open its link to go on)`;
  }
  const lesson = lessons.find((known) => known.chapter === chapter && known.slug === slug);
  if (!lesson?.samples.some((sample) => sample.id === id)) {
    return lessons.length > 0 ? `${place} (no longer in the course)` : place;
  }
  const tab = panel === 'pitfall' ? undefined : panel;
  const href = sampleLink({ site, path: `${chapter}/${slug}/${id}`, tab });
  return element('a', { href }, `${lesson.title} · ${id}${tab ? ` (${tab} tab)` : ''}`);
}
