import { element } from '../../dom/element.ts';
import { lessonOf, readAnswers } from '../../reader/answers.ts';
import { deviceStore } from '../../reader/device-store.ts';
import { readLessonsRead } from '../../reader/progress.ts';
import { loadQuestionIndex } from '../../reader/question-bank.ts';
import { historiesOf, quizScore } from '../review/history.ts';

export interface Study {
  read: boolean;
  quiz: ReturnType<typeof quizScore>;
}

/** Gives what tells, for any `chapter/lesson`, whether it has been read and how its quiz went. */
export async function loadStudy(): Promise<(lesson: string) => Study> {
  const needsIndex = readAnswers(deviceStore).length > 0;
  const { questions } = needsIndex ? await loadQuestionIndex() : { questions: [] };
  const histories = historiesOf(questions, readAnswers(deviceStore));
  const read = readLessonsRead(deviceStore).map(({ path }) => path);
  return (lesson) => ({
    read: read.includes(lesson),
    quiz: quizScore(
      questions.filter(({ path, inQuiz }) => inQuiz && lessonOf(path) === lesson),
      histories,
    ),
  });
}

export function isQuizRight({ quiz }: Study): boolean {
  return quiz.of > 0 && quiz.right === quiz.of;
}

export function drawStudyMarks(study: Study): HTMLElement[] {
  const { right, answered, of } = study.quiz;
  const complete = isQuizRight(study);
  const readMark = study.read ? [drawBadge('lab-study', 'Read', 'Read', false)] : [];
  if (answered === 0) return readMark;
  const [text, spoken] = complete
    ? ['Quiz ✓', 'Quiz right']
    : [`Quiz ${right}/${of}`, `${right} of ${of} quiz questions right`];
  return [...readMark, drawBadge('lab-study', text, spoken, complete)];
}

/** A short mark. A screen reader and a tooltip give `spoken` instead. */
export function drawBadge(
  className: string,
  text: string,
  spoken: string,
  complete: boolean,
): HTMLElement {
  const attributes = { class: className, role: 'img', 'aria-label': spoken, title: spoken };
  return element('span', { ...attributes, 'data-complete': complete }, text);
}
