// `/embed/quiz/#chapter/lesson` shows a lesson's quiz, and `#chapter/lesson/id` one question.
import { element, required } from '../../dom/element.ts';
import { lessonOf } from '../../reader/answers.ts';
import { loadCatalog } from '../../reader/catalog.ts';
import { loadLessonQuestions, loadQuestionIndex } from '../../reader/question-bank.ts';
import { Notices } from '../../sandbox/ui/notices.ts';
import { connectQuestions } from './in-lesson.ts';
import { fromMarkup } from './question-view.ts';

export function showEmbeddedQuestions(): void {
  addEventListener('hashchange', () => location.reload());
  const place = required(document, '#questions');
  const notices = new Notices(required(document, '#questions-notices'), place);
  const wanted = location.hash.slice(1);
  void notices.attempt('The question', async () => {
    const [{ questions }, catalog] = await Promise.all([loadQuestionIndex(), loadCatalog()]);
    const paths = questions
      .filter(({ path, inQuiz }) => path === wanted || (inQuiz && lessonOf(path) === wanted))
      .map(({ path }) => path);
    if (!paths[0]) {
      const text =
        'The course has no question or quiz at this address. It may have been renamed or removed.';
      return notices.show('address', { text, tone: 'problem' });
    }
    const lesson = lessonOf(paths[0]);
    const markup = await loadLessonQuestions(lesson);
    place.replaceChildren(
      ...paths.map((path) => fromMarkup(markup[path.slice(lesson.length + 1)]?.question ?? '')),
    );
    for (const control of place.querySelectorAll('[data-share]')) control.remove();
    connectQuestions(lesson, []);
    const source = catalog.find(({ path }) => path === lesson);
    required(document, '#questions-source').replaceChildren(
      element('a', { href: source?.url }, source?.title),
      ' in ',
    );
  });
}
