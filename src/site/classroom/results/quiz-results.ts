// How the class first answered each question of the list's lessons.
import { element, required } from '../../../dom/element.ts';
import type { Assignment } from '../../../reader/assignment.ts';
import type { CatalogLesson } from '../../../reader/catalog.ts';
import { loadLessonQuestions } from '../../../reader/question-bank.ts';
import { choicesIn, fromMarkup } from '../../review/question-view.ts';
import type { Student } from './roster.ts';

/** What is right, and the words of each choice, come from the site. A file says only what was chosen. */
export async function drawQuizResults(
  { items }: Assignment,
  students: Student[],
): Promise<HTMLElement[]> {
  const lessons = items.flatMap((item) => ('lesson' in item ? item : []));
  const answered = lessons.filter(({ path }) =>
    students.some(({ answers }) => answers.some((answer) => answer.path.startsWith(`${path}/`))),
  );
  const sections = answered.map(async ({ path, lesson }) => {
    const questions = await loadLessonQuestions(path);
    const rows = lesson.questions.map((id) =>
      drawQuestion(fromMarkup(questions[id]?.question ?? ''), lesson, students),
    );
    return [element('h3', {}, lesson.title), element('ul', { class: 'lab-quiz-results' }, ...rows)];
  });
  return (await Promise.all(sections)).flat();
}

function drawQuestion(root: HTMLElement, lesson: CatalogLesson, students: Student[]): HTMLElement {
  const path = `${lesson.path}/${root.id}`;
  const given = students.map(({ answers }) => answers.filter((answer) => answer.path === path));
  const firsts = given.map((own) => own.find(({ question }) => question === root.dataset.question));
  const outdated = given.filter((own, index) => own.length > 0 && !firsts[index]).length;
  const choices = choicesIn(root).map((shown) => ({
    ...shown,
    count: firsts.filter((answer) => answer?.choice === shown.choice.dataset.choice).length,
  }));
  const total = choices.reduce((sum, { count }) => sum + count, 0);
  const right = choices.find(({ correct }) => correct)?.count ?? 0;
  const [wrong] = choices
    .filter(({ correct, count }) => !correct && count > 0)
    .sort((a, b) => b.count - a.count);
  const spread = choices.map(
    ({ letter, correct, count }) => `${letter}${correct ? ' (right)' : ''}: ${count}`,
  );
  const link = { href: `${lesson.url}#${root.id}`, target: '_blank' };

  return element(
    'li',
    {},
    element('p', {}, element('a', link, ...required(root, '.lab-title').childNodes)),
    element(
      'p',
      {},
      total > 0
        ? element('b', {}, `${right} of ${total} right at first. `)
        : 'Nobody has answered it. ',
      total > 0 && `${spread.join(' · ')}. `,
      outdated > 0 && `${outdated} answered only an earlier version of it.`,
    ),
    wrong &&
      element(
        'p',
        {},
        `The commonest wrong choice (${wrong.count}) is ${wrong.letter}: `,
        ...required(wrong.choice, 'summary').childNodes,
      ),
    wrong?.belief,
  );
}
