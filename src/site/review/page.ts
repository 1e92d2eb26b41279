import { button, element, required, type Child } from '../../dom/element.ts';
import { readAnswers } from '../../reader/answers.ts';
import { loadCatalog, type CatalogLesson } from '../../reader/catalog.ts';
import { deviceStore, onChangeElsewhere } from '../../reader/device-store.ts';
import { loadQuestionIndex, type QuestionIndex } from '../../reader/question-bank.ts';
import { encodeReadingList } from '../../reader/reading-list-link.ts';
import { count, STORAGE_CAUSES } from '../../reader/wording.ts';
import { Notices } from '../../sandbox/ui/notices.ts';
import { describeDue } from './due-words.ts';
import { chooseProbes, lessonsNeeded, type Probe } from './placement.ts';
import { askNext, type Round } from './round.ts';
import { nextRound, plansOf, type Plan } from './schedule.ts';

/** A round that is under way. It is in the history entry, so it survives a reload and a visit to a lesson. */
interface Activity extends Round {
  /** Only in the placement test. */
  probes?: Probe[];
}

export function setUpReview(): void {
  const notices = new Notices(required(document, '#review-notices'), required(document, 'h1'));
  if (deviceStore.denied) notices.show('storage', { text: STORAGE_CAUSES.denied, tone: 'problem' });
  void notices.attempt('The list of questions', async () => {
    new ReviewPage(notices, ...(await Promise.all([loadQuestionIndex(), loadCatalog()]))).open();
  });
}

class ReviewPage {
  readonly #notices: Notices;
  readonly #index: QuestionIndex;
  readonly #catalog: CatalogLesson[];
  readonly #stage = required(document, '#review-stage');
  readonly #summary = required(document, '#review-summary');
  readonly #offer = required(document, '#placement-offer');
  #activity: Activity | undefined;

  constructor(notices: Notices, index: QuestionIndex, catalog: CatalogLesson[]) {
    this.#notices = notices;
    this.#index = index;
    this.#catalog = catalog;
  }

  open(): void {
    required(this.#offer, 'button').addEventListener('click', () => {
      const probes = chooseProbes(this.#index, readAnswers(deviceStore));
      this.#run({ questions: probes.map(({ question }) => question), right: [], probes }, true);
    });
    // An import in another tab may have brought something that is due.
    onChangeElsewhere(() => (this.#activity ? this.#drawSummary() : this.#reviewWhatIsDue(false)));
    addEventListener('lab-progress', () => this.#drawSummary());

    // A new release may have taken one of its questions away.
    const kept: Activity | undefined = history.state?.activity;
    const exists = (path: string): boolean => this.#index.questions.some((q) => q.path === path);
    const isUnfinished = kept && kept.right.length < kept.questions.length;
    if ((isUnfinished || kept?.probes) && kept.questions.every(exists)) this.#run(kept, false);
    else this.#reviewWhatIsDue(false);
  }

  #plans(): Plan[] {
    return plansOf(this.#index.questions, readAnswers(deviceStore), Date.now());
  }

  #reviewWhatIsDue(takeFocus: boolean): void {
    const questions = nextRound(this.#plans(), Date.now()).map(({ path }) => path);
    this.#run(questions.length > 0 ? { questions, right: [] } : undefined, takeFocus);
  }

  #run(activity: Activity | undefined, takeFocus: boolean): void {
    const keep = (): void => history.replaceState({ activity }, '');
    this.#activity = activity;
    this.#stage.replaceChildren();
    this.#drawSummary();
    keep();
    if (!activity) return;
    const stage = {
      root: this.#stage,
      notices: this.#notices,
      catalog: this.#catalog,
      skip: activity.probes ? 'I don’t know' : 'Skip for now',
      onAnswer: keep,
      onEnd: () => this.#end(activity),
    };
    askNext(activity, stage, takeFocus);
  }

  #drawSummary(): void {
    const plans = this.#plans();
    const isPlacing = Boolean(this.#activity?.probes);
    this.#offer.hidden = isPlacing || !this.#index.questions.some(({ inQuiz }) => inQuiz);
    if (isPlacing) {
      const leave = button('Leave the test', () => this.#reviewWhatIsDue(true));
      // Drawn once, or each answer would take the focus from it.
      if (!this.#summary.querySelector('button')) this.#summary.replaceChildren(leave);
      return;
    }
    const learnt = plans.filter((plan) => plan.learnt).length;
    this.#summary.textContent =
      plans.length === 0
        ? 'Nothing is due yet. Answer a lesson’s prediction or quiz, and its ideas will come back here.'
        : `${describeDue(plans, Date.now())} You have met ${count(plans, 'idea')}, and learnt ${learnt}.`;
  }

  #end({ right, probes }: Activity): void {
    const score = `You answered ${right.filter(Boolean).length} of ${right.length} rightly.`;
    const hasMore = nextRound(this.#plans(), Date.now()).length > 0;
    const more = button('Review more', () => this.#reviewWhatIsDue(true));
    const rest = probes
      ? this.#drawLessonsNeeded(lessonsNeeded(this.#index, probes, right))
      : [hasMore && element('p', {}, more)];
    const heading = element('h2', { tabindex: -1 }, probes ? 'What to read' : 'That is the round');
    this.#stage.replaceChildren(
      element('div', { class: 'lab-round-end' }, heading, element('p', {}, score), ...rest),
    );
    heading.focus();
  }

  #drawLessonsNeeded(lessons: string[]): Child[] {
    if (lessons.length === 0) {
      const text =
        'These questions found no gap. Each stands for several lessons, so use a lesson’s own quiz to be sure of it.';
      return [element('p', {}, text)];
    }
    const fragment = encodeReadingList({ title: 'My reading list', lessons });
    const href = `${import.meta.env.BASE_URL}reading-list/${fragment}`;
    const items = this.#catalog
      .filter(({ path }) => lessons.includes(path))
      .map(({ url, title }) => element('li', {}, element('a', { href: url }, title)));
    return [
      element(
        'p',
        {},
        'These are the lessons around the questions that you missed, and those that they build on.',
      ),
      element('ol', { 'aria-label': 'Lessons to read' }, ...items),
      element(
        'p',
        {},
        element('a', { href }, 'Open them as a reading list'),
        ', and bookmark it to keep it.',
      ),
    ];
  }
}
