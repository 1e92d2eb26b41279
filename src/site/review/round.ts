// Asks a few questions, one at a time, and names a question's lesson only once it is answered.
import { button, element, required } from '../../dom/element.ts';
import { lessonOf } from '../../reader/answers.ts';
import type { CatalogLesson } from '../../reader/catalog.ts';
import { loadLessonQuestions } from '../../reader/question-bank.ts';
import type { Notices } from '../../sandbox/ui/notices.ts';
import { fromMarkup, QuestionView } from './question-view.ts';

export interface Round {
  /** Each as `chapter/lesson/id`. */
  questions: string[];
  /** Whether each was answered rightly, as far as the reader has come. */
  right: boolean[];
}

export interface Stage {
  root: HTMLElement;
  notices: Notices;
  catalog: CatalogLesson[];
  /** The label of the button that passes over a question, which counts as not known but is not stored. */
  skip: string;
  onAnswer: () => void;
  onEnd: () => void;
}

export function askNext(round: Round, stage: Stage, takeFocus: boolean): void {
  const index = round.right.length;
  const path = round.questions[index];
  if (!path) return stage.onEnd();
  const lesson = lessonOf(path);
  const ticket = stage.root.appendChild(element('div'));

  void stage.notices.attempt('The question', async () => {
    const html = (await loadLessonQuestions(lesson))[path.slice(lesson.length + 1)]?.question;
    // The reader may have gone on to something else meanwhile.
    if (!ticket.isConnected) return;
    const root = fromMarkup(html ?? '');
    const title = required(root, '.lab-title');
    required(title, 'b').textContent = `${index + 1} of ${round.questions.length}`;

    const settle = (correct: boolean): void => {
      round.right[index] = correct;
      stage.onAnswer();
    };
    const next = button(stage.skip, () => {
      if (!view.answered) settle(false);
      view.remove();
      stage.root.replaceChildren();
      askNext(round, stage, true);
    });
    const footer = element('p', { class: 'lab-round-footer' }, next);
    const onAnswer = (correct: boolean): void => {
      settle(correct);
      next.textContent = index + 1 < round.questions.length ? 'Next question' : 'Finish';
      next.classList.add('lab-main-button');
      const source = stage.catalog.find((one) => one.path === lesson);
      const link = element('a', { href: source?.url }, source?.title);
      footer.append(element('span', {}, 'From the lesson ', link));
    };
    const view = new QuestionView(root, lesson, { onAnswer });
    // Its links would name the lesson.
    required(root, '[data-share]').remove();
    stage.root.replaceChildren(root, footer);
    if (!takeFocus) return;
    title.tabIndex = -1;
    title.focus({ preventScroll: true });
    root.scrollIntoView();
  });
}
