import { dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineMdastPlugin } from 'satteri';
import { readDirectives } from '../content/directives.ts';
import { loadLesson, type Lesson } from '../content/lesson.ts';
import {
  chapterSlugs,
  CONTENT_DIR,
  loadChapter,
  loadLessonOutline,
  lessonPaths,
} from '../content/outline.ts';
import { AuthorError } from '../problem.ts';
import type { Html } from './html.ts';
import { renderChapterContents } from './lesson-list.ts';
import { renderPrediction } from './prediction.ts';
import { renderSandbox } from './sandbox.ts';

/** Turns `::sample[id]`, `::predict[id]` and `::lessons` into HTML. */
export const directivePlugin = defineMdastPlugin({
  name: 'lab-directives',
  leafDirective(node, context) {
    if (!context.fileURL) return undefined;
    const file = fileURLToPath(context.fileURL);
    const path = relative(CONTENT_DIR, dirname(file)).replaceAll(sep, '/');
    const id = context.textContent(node);
    let rendered: Html | undefined;

    if (lessonPaths().includes(path)) {
      const page = context.data as { lesson?: Lesson };
      const { samples, predictions } = (page.lesson ??= loadLesson(loadLessonOutline(path)));
      const sample = samples.find((candidate) => candidate.id === id);
      const prediction = predictions.find((candidate) => candidate.id === id);
      rendered = sample ? renderSandbox(sample) : prediction && renderPrediction(prediction);
    } else if (node.name === 'lessons' && chapterSlugs().includes(path)) {
      rendered = renderChapterContents(loadChapter(path));
    }
    if (rendered) return { type: 'html', value: rendered.text };

    const line = readDirectives(file).find(({ name }) => name === node.name)?.line ?? 1;
    const remedy =
      'Lessons can use ::sample[id] and ::predict[id]; the page of a chapter that has lessons, ::lessons.';
    throw new AuthorError(file, line, `::${node.name} cannot be used on this page.`, remedy);
  },
  after(_root, context) {
    // Astro would write it into the page's module.
    delete (context.data as { lesson?: Lesson }).lesson;
  },
});
