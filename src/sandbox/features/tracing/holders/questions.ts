import { drawCodeSpans } from '../../../../dom/code-spans.ts';
import { button, element } from '../../../../dom/element.ts';
import { drawRetainingPath, type DrawnLine } from '../../../../dom/retaining-path.ts';
import { importsKit } from '../../../../kits/signs.ts';
import { MOST_EXPLAINED, type Hop } from '../../../../tracing/protocol.ts';
import { SECOND_PATH } from '../../../../tracing/wording.ts';
import type { Run } from '../../../model/run.ts';
import type { SandboxView } from '../../../ui/sandbox-view.ts';
import { runAside, type SideRun } from '../traced-run.ts';
import { answerFor, survivorsOf, type Survivor } from './answers.ts';
import styles from './holders.css?inline';

document.head.append(element('style', {}, styles));

const HAS_THREADS =
  'This program has threads, so the page cannot look for what keeps its watched objects alive.';
const FROM_BEFORE =
  'This answer is from before your edit, so its lines may have moved. Run the program to ask again.';

/** A button for each survivor of `run`, shown while that run is in view. An answer outlasts an edit. */
export function offerQuestions(view: SandboxView, run: Run, wanted: string | null): void {
  const survivors = survivorsOf(run.events);
  const tab = view.model.codeTab;
  if (survivors.length === 0 || tab.run !== run) return;
  // After an edit, the tab no longer has the code that ran.
  let source = tab.outdated ? undefined : tab.source;
  const answer = element('div', { 'aria-live': 'polite' });
  let tracing: Promise<SideRun> | undefined;
  let asked: Survivor | undefined;

  async function ask(survivor: Survivor, pressed: HTMLElement): Promise<void> {
    const ran = source;
    if (!ran) return;
    asked = survivor;
    for (const other of buttons) other.ariaPressed = String(other === pressed);
    answer.replaceChildren(element('p', {}, 'Running it again, to look…'));
    const traced = await view.notices.attempt(
      'What finds the answer',
      () => (tracing ??= runAside(ran, 'holders', { timeLimitMs: run.timeLimitMs })),
      () => ask(survivor, pressed),
    );
    if (!traced || 'problem' in traced) tracing = undefined;
    if (asked !== survivor) return;
    answer.replaceChildren(...(traced ? drawAnswer(view, survivor, run, traced) : []));
    showEdits();
    // The reader may have begun to type meanwhile.
    if (!tab.outdated) answer.scrollIntoView({ block: 'nearest' });
  }

  const hasThreads = importsKit(run.files, 'threads');
  const buttons = survivors.slice(0, hasThreads ? 0 : MOST_EXPLAINED).map((survivor) => {
    const control = button(`Why is ${survivor.name} alive?`, () => void ask(survivor, control));
    return control;
  });
  const unlisted = survivors.length - buttons.length;
  const beyondLimit = `${unlisted.toLocaleString('en')} more survived. Only the first ${MOST_EXPLAINED} can be asked about.`;
  const rest = hasThreads ? HAS_THREADS : unlisted > 0 && beyondLimit;
  const questions = element('div', {}, ...buttons, rest);
  const fromBefore = element('p', { class: 'lab-holders-note' }, FROM_BEFORE);
  const section = element('div', { class: 'lab-holders' }, questions, fromBefore, answer);

  function showEdits(): void {
    if (!tab.outdated) source ??= tab.source;
    questions.hidden = tab.outdated;
    fromBefore.hidden = !tab.outdated;
    section.hidden = tab.outdated && !answer.hasChildNodes();
  }
  showEdits();

  view.results.querySelector('.lab-pictures')?.before(section);
  const forget = view.model.changes.add(() => {
    if (view.model.codeTab.run === run) return showEdits();
    section.remove();
    forget();
  });
  buttons[survivors.findIndex(({ name }) => name === wanted)]?.click();
}

function drawAnswer(
  view: SandboxView,
  { id, name }: Survivor,
  run: Run,
  traced: SideRun,
): HTMLElement[] {
  if ('problem' in traced) return [element('p', {}, traced.problem)];
  const answer = answerFor(id, run.events, traced.events, traced.timedOut);
  if ('doubt' in answer) {
    const text = `The collector kept “${name}”, but this page cannot explain why. `;
    return [element('p', {}, text, ...drawCodeSpans(answer.doubt))];
  }
  const [first = [], second] = answer.paths;
  const drawPath = (label: string, path: Hop[]): HTMLElement =>
    drawRetainingPath(
      label,
      path.map((hop) => withLink(view, hop)),
    );
  if (!second) return [drawPath(`What holds ${name}`, first)];
  return [
    drawPath(`What holds ${name}`, first),
    element('p', {}, SECOND_PATH),
    drawPath(`What else holds ${name}`, second),
  ];
}

function withLink(view: SandboxView, { text, at }: Hop): DrawnLine {
  return { text, after: at ? view.linkLines(` ${at.file}:${at.line}`) : [] };
}
