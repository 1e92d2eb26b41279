// A reading list on paper: a worksheet that holds no answer, or the key to it.
import { drawCodeSpans, drawParagraphs } from '../../../dom/code-spans.ts';
import { element, required, type Child } from '../../../dom/element.ts';
import { openAssignment, type AssignmentItem } from '../../../reader/assignment.ts';
import { loadCatalog, type CatalogLesson } from '../../../reader/catalog.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import type { Exercise } from '../../../reader/exercise.ts';
import { loadLessonQuestions } from '../../../reader/question-bank.ts';
import { readSolution } from '../../../reader/solutions.ts';
import { Notices } from '../../../sandbox/ui/notices.ts';
import { choicesIn, fromMarkup } from '../../review/question-view.ts';
import { loadEmbed } from '../challenges.ts';

/** One numbered thing to do. Only one of its two sides is ever put on the page. */
interface Task {
  title: Child[];
  asked: () => Child[];
  answer: () => Child[];
}

export function setUpWorksheet(): void {
  addEventListener('hashchange', () => location.reload());
  const isKey = new URLSearchParams(location.search).has('key');
  const heading = required(document, 'h1');
  const other = required<HTMLAnchorElement>(document, '#other-side');
  other.href = `${location.pathname}${isKey ? '' : '?key'}${location.hash}`;
  other.textContent = isKey ? 'Open the worksheet' : 'Open the key';
  required(document, '#student-name').hidden = isKey;

  const notices = new Notices(required(document, '#sheet-notices'), other);
  void notices.attempt('The list’s questions', async () => {
    const { title, items, problems } = await openAssignment(location.hash, await loadCatalog());
    const parts = await Promise.all(items.map(tasksOf));
    if (problems[0]) notices.show('list', { text: problems.join(' '), tone: 'problem' });
    document.title = heading.textContent = `${title}: ${isKey ? 'key' : 'worksheet'}`;
    let number = 0;
    const drawTask = ({ title, asked, answer }: Task): HTMLElement =>
      element(
        'section',
        {},
        element('h3', {}, `${++number}. `, ...title),
        ...(isKey ? answer() : asked()),
      );
    required(document, '#sheet').replaceChildren(
      ...items.flatMap((item, index) => [
        element('h2', {}, 'lesson' in item ? item.lesson.title : 'Exercise'),
        ...(parts[index] ?? []).map(drawTask),
      ]),
    );
  });
}

async function tasksOf(item: AssignmentItem): Promise<Task[]> {
  if ('exercise' in item) return [exerciseTask(item.exercise)];
  const { questions, samples } = item.lesson;
  const markup = questions.length > 0 ? await loadLessonQuestions(item.path) : {};
  const challenges = samples.filter(({ kind }) => kind === 'challenge').map(challengeTask);
  return [
    ...questions.map((id) => questionTask(fromMarkup(markup[id]?.question ?? ''))),
    ...(await Promise.all(challenges)),
  ];
}

function questionTask(root: HTMLElement): Task {
  const [, ...title] = required(root, '.lab-title').childNodes;
  const choices = choicesIn(root);
  const drawChoices = (wanted: typeof choices): HTMLElement => {
    const items = wanted.map((one) =>
      element(
        'li',
        { value: choices.indexOf(one) + 1 },
        ...required(one.choice, 'summary').childNodes,
      ),
    );
    return element('ol', { type: 'A' }, ...items);
  };
  const [, ...why] = required(root, '[data-correct=true] .lab-why').children;
  const beliefs = choices.map(
    ({ letter, correct, belief }) =>
      !correct &&
      belief &&
      element('p', { class: 'lab-minutes' }, `${letter}. `, ...belief.childNodes),
  );
  return {
    title,
    asked: () => [required(root, '.lab-subject'), drawChoices(choices)],
    answer: () => [drawChoices(choices.filter(({ correct }) => correct)), ...why, ...beliefs],
  };
}

async function challengeTask(sample: CatalogLesson['samples'][number]): Promise<Task> {
  const root = required(await loadEmbed(sample), 'lab-sandbox').cloneNode(true) as HTMLElement;
  const all = (selector: string): Element[] => [...root.querySelectorAll(selector)];
  return {
    title: [...required(root, '.lab-title').childNodes],
    asked: () => [...all('.lab-report > *'), ...all('[data-panel=pitfall] .lab-file'), drawRoom()],
    answer: () => all('[data-panel=fix] :is(.lab-note > *, .lab-file[data-changed])'),
  };
}

function exerciseTask(exercise: Exercise): Task {
  const { title, task, files } = exercise;
  const listings = (shown: Exercise['files']): HTMLElement[] =>
    Object.entries(shown).flatMap(([name, source]) => [
      element('p', { class: 'lab-file-name', translate: 'no' }, name),
      element('pre', { translate: 'no' }, source),
    ]);
  return {
    title: drawCodeSpans(title),
    asked: () => [...drawParagraphs(task), ...listings(files), drawRoom()],
    answer() {
      const solution = readSolution(deviceStore, exercise);
      if (!solution)
        return [element('p', {}, 'This browser has no solution of yours to this exercise.')];
      const changed = Object.entries(solution).filter(([name, source]) => files[name] !== source);
      return [
        element('p', {}, 'Your solution, as it is saved in this browser:'),
        ...listings(Object.fromEntries(changed)),
      ];
    },
  };
}

function drawRoom(): HTMLElement {
  return element('p', { class: 'lab-room' }, 'Mark what you would change, and say why.');
}
