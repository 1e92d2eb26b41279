import { drawCodeSpans } from '../../../dom/code-spans.ts';
import { element, required } from '../../../dom/element.ts';
import {
  hasWork,
  openAssignment,
  type Assignment,
  type AssignmentItem,
} from '../../../reader/assignment.ts';
import { COURSE } from '../../../reader/course.ts';
import { challengesOf, loadCatalog } from '../../../reader/catalog.ts';
import { deviceStore, onChangeElsewhere } from '../../../reader/device-store.ts';
import { explainFailure } from '../../../reader/download.ts';
import type { Exercise } from '../../../reader/exercise.ts';
import { hasLink } from '../../../reader/packed-json.ts';
import { readSolved } from '../../../reader/progress.ts';
import { SITE } from '../../../reader/site.ts';
import { count } from '../../../reader/wording.ts';
import { Notices } from '../../../sandbox/ui/notices.ts';
import { connectHandIn } from '../hand-in/form.ts';
import { drawMark, markProgress } from '../../lesson/progress-marks.ts';

export function setUpReadingList(): void {
  const list = required(document, '.lab-lessons');
  const form = required<HTMLFormElement>(document, '#hand-in');
  const lessons = new Map([...list.querySelectorAll('li')].map((li) => [li.dataset.lesson, li]));
  const problem = required(document, '#list-problem');
  const notices = new Notices(problem, required(document, 'h1'));
  let assignment: Assignment | undefined;
  list.replaceChildren();

  async function open(fragment: string): Promise<void> {
    const catalog = await notices.attempt('The list of lessons', loadCatalog, () => open(fragment));
    if (!catalog) return;
    const opened = await openAssignment(fragment, catalog);
    if (hasLink() && location.hash !== fragment) return;
    problem.textContent = opened.problems.join(' ');
    assignment = opened;
    required(document, 'h1').textContent = opened.title;
    document.title = `${opened.title} | ${COURSE.name}`;
    for (const link of document.querySelectorAll<HTMLAnchorElement>('#for-teachers a'))
      link.hash = fragment;
    render();
  }

  function render(): void {
    if (!assignment) return;
    const { items, challenges } = assignment;
    const solved = new Set(readSolved(deviceStore).map(({ path }) => path));
    list.replaceChildren(...items.map((item) => drawItem(item, lessons.get(item.path), solved)));
    const done = challenges.filter((path) => solved.has(path)).length;
    required(form, '#list-progress').textContent =
      `You have solved ${done} of ${count(challenges, 'challenge')}.`;
    form.hidden = !hasWork(assignment);
    // Its lessons were off the page when the other marks were drawn.
    markProgress().catch(explainFailure);
  }

  connectHandIn(() => assignment);
  addEventListener('hashchange', () => hasLink() && void open(location.hash));
  onChangeElsewhere(render);
  void open(location.hash);
}

function drawItem(
  item: AssignmentItem,
  published: HTMLElement | undefined,
  solved: ReadonlySet<string>,
): HTMLElement {
  const row =
    'exercise' in item ? drawExercise(item.exercise, item.packed) : (published ?? element('li'));
  row.querySelector('.lab-progress')?.remove();
  const challenges = 'lesson' in item ? challengesOf(item.lesson) : [item.path];
  row.querySelector('a')?.after(...drawMark(challenges, solved));
  return row;
}

function drawExercise({ title }: Exercise, packed: string): HTMLElement {
  return element(
    'li',
    {},
    element('a', { href: `${SITE}exercise/#${packed}`, dir: 'auto' }, ...drawCodeSpans(title)),
    element('p', {}, `An exercise from this link, not from ${COURSE.name}.`),
  );
}
