import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lineAt } from '../../compiler/files.ts';
import { checkImages, onlyDirective, readDirectives, type Directive } from './directives.ts';
import { assertName, subfolders } from './folders.ts';
import { loadListing } from './listings.ts';
import { loadQuestions, QUESTIONS_FILE, type Question } from './questions.ts';
import { lessonOutlines, PAGE_FILE, type LessonOutline } from './outline.ts';
import { existsAsSpelt } from '../file-names.ts';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import { loadPrediction, PREDICTION_FILE, type Prediction } from './prediction.ts';
import { linkQuiz, quizIds } from './quiz.ts';
import { loadSample, SAMPLE_FILE, type Sample } from './sample.ts';

export interface Lesson extends LessonOutline {
  /** In the order in which the page embeds them. */
  samples: Sample[];
  predictions: Prediction[];
  /** The predictions that end the lesson, as its quiz. */
  quiz: Prediction[];
  questions: Question[];
}

export const LESSON_DIRECTIVES =
  '::sample[id], ::predict[id], ::quiz[id, id], ::csharp[id] and ::questions';

const EMBEDS = [
  { directive: 'sample', noun: 'sample', marker: SAMPLE_FILE },
  { directive: 'predict', noun: 'prediction', marker: PREDICTION_FILE },
];

export function loadLessons(): Lesson[] {
  return lessonOutlines().map(loadLesson);
}

/** On the global object, since Astro bundles a second copy of this module with the pages. */
const READS_ONCE = Symbol.for('lifecycle-lab.reads-once');
/** Each copy keeps its own, since a lesson holds values that are compared by identity. */
const loaded = new Map<string, Lesson>();

/** For a build, which asks for each lesson some twenty times. */
export function readEachLessonOnce(): void {
  Reflect.set(globalThis, READS_ONCE, true);
}

/** Loads what the lesson embeds, and throws an AuthorError unless page and folders agree. */
export function loadLesson(outline: LessonOutline): Lesson {
  const lesson = loaded.get(outline.dir) ?? readLesson(outline);
  if (READS_ONCE in globalThis) loaded.set(outline.dir, lesson);
  return lesson;
}

function readLesson(outline: LessonOutline): Lesson {
  const { dir } = outline;
  const page = join(dir, PAGE_FILE);
  const directives = readDirectives(page);
  const folders = subfolders(dir);
  const foldersWith = (marker: string): string[] =>
    folders.filter((id) => existsSync(join(dir, id, marker)));

  for (const id of folders) {
    assertName(id, join(dir, id));
    if (EMBEDS.some(({ marker }) => foldersWith(marker).includes(id))) continue;
    const remedy = `Add it (or ${PREDICTION_FILE}, for a prediction), or remove the folder. Images belong in images/.`;
    throw new AuthorError(join(dir, id, SAMPLE_FILE), 1, 'this file is missing.', remedy);
  }

  const embedded = new Set<string>();
  for (const directive of directives.flatMap(asEmbeds)) {
    const { name, label, line } = directive;
    if (name === 'csharp') loadListing(outline, directive);
    if (name === 'csharp' || name === 'questions') continue;
    const embed = EMBEDS.find(({ directive }) => directive === name);
    if (!embed) {
      const remedy = `A lesson can use ${LESSON_DIRECTIVES}.`;
      throw new AuthorError(page, line, `there is no directive ::${name}.`, remedy);
    }
    const known = foldersWith(embed.marker);
    if (!known.includes(label)) {
      const remedy = `This lesson has: ${known.join(', ') || 'none'}.`;
      throw new AuthorError(page, line, `no ${embed.noun} named "${label}".`, remedy);
    }
    if (embedded.has(label)) {
      const remedy = `Link to the first instead: [text](#${label}).`;
      throw new AuthorError(page, line, `"${label}" is embedded twice.`, remedy);
    }
    embedded.add(label);
  }

  for (const { directive, noun, marker } of EMBEDS) {
    const orphan = foldersWith(marker).find((id) => !embedded.has(id));
    if (!orphan) continue;
    const remedy = `Add the line ::${directive}[${orphan}] to ${PAGE_FILE}, or remove the folder.`;
    throw new AuthorError(join(dir, orphan, marker), 1, `no page embeds this ${noun}.`, remedy);
  }
  checkPrerequisites(outline, page);
  checkImages(page);

  const dirsOf = (directive: string): string[] =>
    directives.filter(({ name }) => name === directive).map(({ label }) => join(dir, label));
  const samples = dirsOf('sample').map(loadSample);
  checkFindings(outline, page, samples);
  const questions = loadQuestions(dir, samples);
  checkQuestionsAreShown(page, questions, directives);
  const predictions = dirsOf('predict').map(loadPrediction);
  const quiz = directives.flatMap(quizIds).map((id) => loadPrediction(join(dir, id)));
  linkQuiz(page, directives, quiz, predictions);
  return { ...outline, samples, predictions, quiz, questions };
}

/** A quiz embeds each of its questions as `::predict` would. */
function asEmbeds(directive: Directive): Directive[] {
  if (directive.name !== 'quiz') return [directive];
  return quizIds(directive).map((label) => ({ ...directive, name: 'predict', label }));
}

function checkQuestionsAreShown(
  page: string,
  questions: Question[],
  directives: Directive[],
): void {
  const directive = onlyDirective(page, directives, 'questions');
  if (directive && questions.length === 0) {
    const remedy = `Write them in ${QUESTIONS_FILE}, or remove this line.`;
    throw new AuthorError(page, directive.line, 'this lesson has no questions.', remedy);
  }
  if (!directive && questions.length > 0) {
    const remedy = 'Add the line ::questions, under a heading.';
    throw new AuthorError(page, 1, `this page does not show its ${QUESTIONS_FILE}.`, remedy);
  }
}

function checkFindings({ findings }: LessonOutline, page: string, samples: Sample[]): void {
  const demos = samples.filter(({ settings }) => settings.kind === 'demo').map(({ id }) => id);
  for (const [kind, demo] of Object.entries(findings)) {
    if (demos.includes(demo)) continue;
    const remedy = `This lesson's demos are: ${demos.join(', ') || 'none'}.`;
    throw new AuthorError(page, lineWith(page, `${kind}:`), `no demo named "${demo}".`, remedy);
  }
}

function checkPrerequisites({ dir, prerequisites }: LessonOutline, page: string): void {
  const unknown = prerequisites.find((path) => !existsAsSpelt(dir, `../../${path}/${PAGE_FILE}`));
  if (!unknown) return;
  const line = lineWith(page, unknown);
  const remedy = 'Name a lesson that exists, as chapter/lesson.';
  throw new AuthorError(page, line, `the prerequisite "${unknown}" is not a lesson.`, remedy);
}

function lineWith(page: string, words: string): number {
  const text = readText(page);
  return lineAt(text, text.indexOf(words));
}
