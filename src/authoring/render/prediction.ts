import { hash } from 'node:crypto';
import { diffLines } from 'diff';
import type { Files } from '../../compiler/files.ts';
import { lessonOf } from '../../reader/answers.ts';
import { ENTRY_FILE } from '../../runtime/program.ts';
import { siteUrl } from '../build-settings.ts';
import { loadLesson, type Lesson } from '../content/lesson.ts';
import { loadLessonOutline } from '../content/outline.ts';
import type { Choice, Prediction } from '../content/prediction.ts';
import { renderCode } from './code.ts';
import { inlineMarkdown, markdown, markup, type Html } from './html.ts';
import { partsOf } from './twin-code.ts';

function shortDigest(value: unknown): string {
  return hash('sha256', JSON.stringify(value)).slice(0, 6);
}

/** Stored with an answer, to tell when a question has changed. Rewording an explanation changes nothing. */
export function questionDigest({ subject, choices }: Prediction): string {
  const code = 'files' in subject ? subject.files : subject.source;
  return shortDigest([code, choices.map(({ label, correct }) => `${correct} ${label}`).sort()]);
}

/**
 * Each choice is a `<details>` that opens on its explanation, so a question needs no script. `number`
 * is its place in a quiz, and 0 for a prediction in the text.
 */
export function renderPrediction(prediction: Prediction, number = 0): Html {
  const { id, settings, subject } = prediction;
  const label = number ? `Question ${number}` : 'Predict';
  const language = !('files' in subject) && 'In C#: ';
  const outputs = [
    settings.kind !== 'output' &&
      settings.kind !== 'harmless' &&
      renderOutput('It prints', settings.prints),
    'wanted' in settings && renderOutput('It should print', settings.wanted),
  ];
  const choices = (number ? inQuizOrder(prediction) : prediction.choices).map((choice) =>
    renderChoice(prediction, choice),
  );
  return markup`
    <div id="${id}" class="lab-prediction not-content" role="group" aria-labelledby="${id}--title"
      data-question="${questionDigest(prediction)}">
      <div class="lab-header">
        <p class="lab-title" id="${id}--title"><b>${label}</b> ${language}${inlineMarkdown(settings.question)}</p>
        <button type="button" class="lab-button" data-action="more" aria-expanded="false" data-share>More</button>
      </div>
      <div class="lab-subject">${renderSubject(prediction)}${outputs}</div>
      <div class="lab-choices"><p class="lab-output-label">Choose an answer</p>${choices}</div>
    </div>`;
}

/** Stands in a lesson for its quiz, which is fetched when the reader comes near. Each `<i>` keeps an anchor. */
export function renderQuizPlace({ chapter, slug, path, quiz }: Lesson): Html {
  const printable = siteUrl(`print/${chapter}/#${slug}--${quiz[0]?.id}`);
  return markup`
    <div class="lab-quiz" data-quiz="${path}">
      ${quiz.map(({ id }) => markup`<i id="${id}"></i>`)}
      <p class="lab-intro-facts">The quiz is also in <a href="${printable}">the printable chapter</a>.</p>
    </div>`;
}

/** For a page that must be whole without scripts: puts each quiz in its place. */
export function withQuizzes(html: string): string {
  return html.replace(/<div class="lab-quiz" data-quiz="([^"]+)">.*?<\/div>/g, (_, path: string) =>
    loadLesson(loadLessonOutline(path))
      .quiz.map((question, index) => renderPrediction(question, index + 1).text)
      .join(''),
  );
}

/** Lines go by number. Any other order is made from the text, so that an author's habits give nothing away. */
function inQuizOrder({ id, choices }: Prediction): Choice[] {
  const rank = (choice: Choice): string =>
    'line' in choice
      ? `${choice.file === ENTRY_FILE ? 2 : 1}${choice.file}${String(choice.line).padStart(4, '0')}`
      : shortDigest([id, choice.label]);
  return choices.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

function renderSubject({ subject, settings: { folded } }: Prediction): Html {
  if (!('files' in subject)) {
    const code = partsOf(subject).map((part) => part.code);
    return renderCode(`${code.join('\n\n')}\n`, { label: 'C#', language: 'csharp' });
  }
  const { files } = subject;
  const names = [...Object.keys(files).filter((name) => name !== ENTRY_FILE), ENTRY_FILE];
  const listing = (name: string): Html => markup`
    ${names.length > 1 && markup`<p class="lab-file-name" translate="no">${name}</p>`}
    ${renderCode(files[name] ?? '', { label: name })}`;
  const scenery =
    folded.length > 0 &&
    markup`<details class="lab-commands"><summary>Start-up code, which you can ignore: ${folded.join(', ')}</summary>${folded.map(listing)}</details>`;
  const shown = names.filter((name) => !folded.includes(name));
  return markup`<div data-source>${scenery}${shown.map(listing)}</div>`;
}

function renderChoice({ path, settings, subject }: Prediction, choice: Choice): Html {
  const { label, correct, why, misconception, anchor, changed } = choice;
  const face =
    'text' in choice
      ? markup`<span>${inlineMarkdown(label)}</span>`
      : markup`<samp translate="no">${label}</samp>`;
  const yes = settings.kind === 'output' ? 'Yes, that is what it prints.' : 'Yes, that is right.';
  const paragraph = anchor && siteUrl(`${lessonOf(path)}/#${anchor}`);
  const proof = [
    changed && 'files' in subject && renderChange(subject.files, changed.files),
    'prints' in choice && renderOutput('With that change it prints', choice.prints),
    settings.kind === 'harmless' && correct && renderOutput('It prints', settings.prints),
    correct &&
      'recording' in subject &&
      markup`<p>Its output was recorded on ${subject.recording?.runtime}.</p>`,
  ];
  return markup`
    <details class="lab-choice" data-correct="${String(correct)}" data-choice="${shortDigest(label)}">
      <summary>${face}</summary>
      <div class="lab-why">
        <p class="lab-why-verdict">${correct ? yes : 'Not this one.'}</p>
        ${misconception && markup`<p><b>The misconception:</b> ${inlineMarkdown(misconception)}</p>`}
        ${markdown(why)}${proof}
        ${paragraph && markup`<p><a href="${paragraph}">Read the paragraph on this</a></p>`}
      </div>
    </details>`;
}

function renderOutput(label: string, output: string): Html {
  return markup`<div class="lab-printout"><p>${label}</p><samp translate="no">${output}</samp></div>`;
}

/** Only the lines that go and come. */
function renderChange(before: Files, after: Files): Html {
  const lines = Object.entries(before).flatMap(([name, source]) =>
    diffLines(source, after[name] ?? '')
      .filter(({ added, removed }) => added || removed)
      .flatMap(({ added, value }) => value.split('\n').map((text) => ({ added, text })))
      .filter(({ text }) => text.trim()),
  );
  const margin = Math.min(...lines.map(({ text }) => text.search(/\S/)));
  const shown = lines.map(({ added, text }) => `${added ? '+' : '−'} ${text.slice(margin)}`);
  return renderOutput('The change', shown.join('\n'));
}
