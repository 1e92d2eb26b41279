import { drawCodeSpans } from '../../../../dom/code-spans.ts';
import { button, element, type Child } from '../../../../dom/element.ts';
import { downloadJson } from '../../../../reader/download.ts';
import { releaseUrl } from '../../../../reader/release.ts';
import {
  ACCOUNTS,
  FINDINGS,
  type Finding,
  type FindingEvent,
  type FindingLessons,
} from '../../../../tracing/findings.ts';
import { lessonLink } from '../../../ui/lesson-link.ts';
import type { SandboxView } from '../../../ui/sandbox-view.ts';
import type { Outcome } from './outcome.ts';

const LOOKED_FOR =
  'It looked for fields and imports that were read too early, constructors that threw or led back to themselves, stored failures, objects that were used or held after closing, a dropped `next()`, and calls that overlapped. That does not show that the code is free of bugs: it sees only what this run did, and only these patterns.';
const NO_VERDICT = 'This is an account of what happened. Only you can tell whether it was meant.';

export interface Report {
  node: HTMLElement;
  /** The code has changed, so its moments can no longer be opened. */
  markOutdated(): void;
}

export function drawReport(view: SandboxView, { findings, limits }: Outcome): Report {
  const count = `${findings.length || 'No'} finding${findings.length === 1 ? '' : 's'}`;
  const heading = element('p', { class: 'lab-output-label' }, `${count} in this run`);
  const items = findings.map((finding) => drawFinding(view, finding));
  const reference = lessonLink(
    `${import.meta.env.BASE_URL}reference/diagnose/`,
    'What Diagnose can and cannot see',
  );
  const node = element(
    'div',
    { class: 'lab-findings', role: 'group', 'aria-label': `Diagnosis: ${count}`, tabindex: -1 },
    heading,
    element('ol', { 'aria-label': 'Findings' }, ...items),
    findings.length === 0 && element('p', {}, ...drawCodeSpans(LOOKED_FOR)),
    ...limits.map((text) => element('p', {}, ...view.linkLines(text))),
    element('p', {}, reference),
  );
  if (findings.length > 0)
    void view.notices.attempt('The list of lessons', () => linkLessons(findings, items));
  return {
    node,
    markOutdated() {
      heading.textContent = `${count}, from before your edit`;
      for (const control of node.querySelectorAll('button')) control.disabled = true;
    },
  };
}

function drawFinding(view: SandboxView, finding: Finding): HTMLElement {
  const { kind, summary, events, step, cycle } = finding;
  const openMoment = (): void =>
    void view.notices.attempt('The stepper', async () =>
      (await import('../stepping/start.ts')).startStepping(view, step),
    );
  const drawEvent = ({ text, at }: FindingEvent): HTMLElement =>
    element(
      'p',
      {},
      ...drawCodeSpans(text),
      ...(at ? view.linkLines(` ${at.file}:${at.line}`) : []),
    );
  return element(
    'li',
    {},
    element('p', {}, element('strong', {}, `${FINDINGS[kind]}.`), ' ', ...drawCodeSpans(summary)),
    cycle && drawCycle(cycle),
    element('div', { class: 'lab-finding-events' }, ...events.map(drawEvent)),
    ACCOUNTS.includes(kind) && element('p', {}, NO_VERDICT),
    element(
      'div',
      { class: 'lab-finding-ways' },
      step
        ? button('Show this moment', openMoment)
        : 'This moment is past what Step through keeps.',
    ),
  );
}

/** A column of files, each with an arrow to the next, and one that leads from the last back to the first. */
function drawCycle(files: readonly string[]): HTMLElement {
  const label = `Import cycle: ${[...files, files[0]].join(' imports ')}`;
  return element(
    'div',
    { class: 'lab-cycle', role: 'img', 'aria-label': label, translate: 'no' },
    ...files.map((file) => element('span', {}, file)),
  );
}

async function linkLessons(findings: Finding[], items: HTMLElement[]): Promise<void> {
  const lessons = await downloadJson<FindingLessons>(releaseUrl('search/findings.json'), (json) =>
    Object.values(json).every(Array.isArray),
  );
  findings.forEach(({ kind }, index) => {
    for (const { title, url, fixUrl } of lessons[kind] ?? []) {
      const links: Child[] = [
        'Lesson: ',
        lessonLink(url, title),
        ' (',
        lessonLink(fixUrl, 'its fix'),
        ')',
      ];
      items[index]?.lastElementChild?.append(element('span', {}, ...links));
    }
  });
}
