// A lesson as slides. All that they show is the lesson's own.
import { join } from 'node:path';
import { blocksOf, readDirectives, textIn } from '../content/directives.ts';
import type { Lesson } from '../content/lesson.ts';
import { PAGE_FILE } from '../content/outline.ts';
import { readText } from '../read-text.ts';
import { markdown, markup, type Html } from './html.ts';
import { renderPrediction } from './prediction.ts';
import { renderSandbox } from './sandbox.ts';

/** The symptom, each prediction and demo in the lesson's order, the quiz, and the recap. */
export function renderSlides(lesson: Lesson): Html {
  const page = join(lesson.dir, PAGE_FILE);
  const text = readText(page);
  const blocks = blocksOf(text);
  const lines = text.split('\n');
  const textFrom = (start: number): Html => {
    const rest = blocks.slice(start);
    const end = rest.findIndex(({ type }) => type === 'heading' || type.endsWith('Directive'));
    const sources = (end < 0 ? rest : rest.slice(0, end)).map(({ position }) =>
      lines.slice((position?.start.line ?? 1) - 1, position?.end.line),
    );
    // A link within the lesson would lead to no slide.
    const source = sources.map((block) => block.join('\n')).join('\n\n');
    return markdown(source.replaceAll('](#', `](/${lesson.path}/#`));
  };

  const middle = readDirectives(page).map(({ name, label: id }) => {
    const prediction = name === 'predict' && lesson.predictions.find((one) => one.id === id);
    if (prediction) return slide([id], renderPrediction(prediction));
    const sample = name === 'sample' && lesson.samples.find((one) => one.id === id);
    if (!sample || sample.settings.kind !== 'demo') return undefined;
    return slide([id, `${id}/fix`], renderSandbox(sample, { bench: true }));
  });
  const quiz = lesson.quiz.map((question, at) =>
    slide([question.id], renderPrediction(question, at + 1)),
  );
  const recap = blocks.findIndex(
    (node) => node.type === 'heading' && /^recap$/i.test(textIn(node)),
  );

  return markup`
    ${slide([':symptom'], markup`<div class="lab-slide-text"><h1>${lesson.title}</h1>${textFrom(0)}</div>`)}
    ${middle}${quiz}
    ${recap >= 0 && slide([':recap'], markup`<div class="lab-slide-text"><h2>Recap</h2>${textFrom(recap + 1)}</div>`)}`;
}

/** A demo is two slides that share one sandbox. Each address is a fragment, which no sample's name can equal if it has a colon. */
function slide(addresses: string[], content: Html): Html {
  return markup`<section class="lab-slide" data-slides="${addresses.join(' ')}">${content}</section>`;
}
