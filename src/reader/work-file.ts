import { bareAnswer, isAnswer } from './answers.ts';
import { COURSE } from './course.ts';
import { decodeText } from './decode-text.ts';
import { bareDraft, draftProblem, type Draft } from './drafts.ts';
import { toOwnExercise } from './own-exercises.ts';
import { toOwnList } from './own-lists.ts';
import { isMilestone, type Milestone } from './progress.ts';
import { bareProject, projectProblem, type Project } from './projects.ts';
import { isRecord } from './shapes.ts';
import type { Work } from './work.ts';

const KIND = 'lifecycle-lab-work';
/** The course is part of it, so that even a site that knows of no other course refuses their files. */
const FORMAT = COURSE.scope ? `${KIND}/${COURSE.scope}` : KIND;
/**
 * Version 2 adds projects, 3 answers and lessons read, and 4 a teacher's lists and exercises.
 * A file has the lowest version that will hold it.
 */
const VERSION = 4;
/**
 * More than any export takes. Storage holds about 5 million characters, the file may spend six on
 * each, and an editor that saves it as UTF-16 doubles that.
 */
const LIMIT_MB = 100;

/** Its message is for the reader. */
export class WorkFileError extends Error {}

/** Pure ASCII, so that an editor which saves it in a legacy code page cannot harm it. */
export function writeWorkFile(work: Work): string {
  const { projects = [], answers = [], read = [], lists = [], exercises = [] } = work;
  const added = [[], projects, [...answers, ...read], [...lists, ...exercises]];
  const version = Math.max(1, added.findLastIndex(({ length }) => length > 0) + 1);
  const required = {
    ...(version >= 3 && { answers, read }),
    ...(version >= 4 && { lists, exercises }),
  };
  const json = JSON.stringify({ format: FORMAT, version, ...work, ...required }, null, 2);
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${json.replace(/[\u007f-\uffff]/g, escape)}\n`;
}

/** Accepts the whole file or none of it. */
export async function readWorkFile(file: Blob): Promise<Work> {
  return workIn(await readWorkJson(file));
}

/** The content of one of the site's own files, with none of its keys checked but `format`. */
export async function readWorkJson(file: Blob): Promise<Record<string, unknown>> {
  if (file.size > LIMIT_MB * 1024 * 1024) {
    throw new WorkFileError(`It is larger than the limit of ${LIMIT_MB} MB.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new WorkFileError('The browser could not read it. It may have been moved.');
  });
  const text = decodeText(new Uint8Array(bytes));
  if (text === undefined)
    throw new WorkFileError('It is not text in the UTF-8 or UTF-16 encoding.');
  const content = parse(text);
  if (!isRecord(content) || String(content.format).split('/')[0] !== KIND) throw notAnExport();
  if (content.format === FORMAT) return content;
  throw new WorkFileError(`It comes from another course, not from ${COURSE.name}.`);
}

export function workIn(content: Record<string, unknown>): Work {
  const { version, drafts, solved, projects, lastLesson } = content;
  if (typeof version === 'number' && version > VERSION) {
    throw new WorkFileError(
      `It comes from a newer version of the site (format ${version}; this one reads ${VERSION}).`,
    );
  }
  if (typeof version !== 'number' || ![1, 2, 3, 4].includes(version))
    throw damaged('Its "version" is not a number from 1 to 4.');
  if (!Array.isArray(drafts)) throw damaged('It has no list of "drafts".');
  if (!Array.isArray(solved)) throw damaged('It has no list of "solved" challenges.');
  if (version === 2 && !Array.isArray(projects)) throw damaged('It has no list of "projects".');
  const listOf = <Item>(
    key: string,
    noun: string,
    toItem: (value: unknown) => Item | undefined,
  ): Item[] => {
    const values = content[key];
    if (!Array.isArray(values)) throw damaged(`It has no list of "${key}".`);
    return values.map((value, index) => {
      const item = toItem(value);
      if (item) return item;
      throw damaged(`${noun} ${index + 1} lacks a field, or has one that is not valid.`);
    });
  };
  return {
    ...(Array.isArray(projects) && { projects: projects.map(toProject) }),
    ...(version >= 3 && {
      answers: listOf('answers', 'Answer', (value) =>
        isAnswer(value) ? bareAnswer(value) : undefined,
      ),
      read: listOf('read', 'Read lesson', (value) =>
        isMilestone(value, 2) ? { path: value.path, at: value.at } : undefined,
      ),
    }),
    ...(version >= 4 && {
      lists: listOf('lists', 'List', toOwnList),
      exercises: listOf('exercises', 'Exercise', toOwnExercise),
    }),
    drafts: drafts.map(toDraft),
    solved: solved.map((entry, index) => toMilestone(entry, 3, `Solved challenge ${index + 1}`)),
    lastLesson: lastLesson == null ? undefined : toMilestone(lastLesson, 2, 'Its "lastLesson"'),
  };
}

function parse(text: string): unknown {
  const json = text.trim();
  if (!json) throw new WorkFileError('It is empty.');
  try {
    return JSON.parse(json, normaliseTime);
  } catch (error) {
    if (!json.startsWith('{') && !json.includes(KIND)) throw notAnExport();
    throw damaged(`It is cut short or is not valid JSON (${(error as Error).message}).`);
  }
}

/** JSON tools rewrite times in their own way. One without a zone is ambiguous, and is left to fail. */
function normaliseTime(key: string, value: unknown): unknown {
  if (!['savedAt', 'at', 'order'].includes(key) || typeof value !== 'string') return value;
  if (!/^\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-]\d\d:?\d\d)$/.test(value)) return value;
  return new Date(value.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2')).toJSON();
}

function toDraft(value: unknown, index: number): Draft {
  const problem = draftProblem(value);
  if (problem) throw damaged(`Draft ${index + 1} cannot be read. ${problem}`);
  return bareDraft(value as Draft);
}

function toProject(value: unknown, index: number): Project {
  const problem = projectProblem(value);
  if (problem) throw damaged(`Project ${index + 1} cannot be read. ${problem}`);
  return bareProject(value as Project);
}

function toMilestone(value: unknown, pathParts: number, subject: string): Milestone {
  if (!isMilestone(value, pathParts)) throw damaged(`${subject} lacks a valid "path" or "at".`);
  return { path: value.path, at: value.at };
}

export function damaged(cause: string): WorkFileError {
  return new WorkFileError(`It is damaged. ${cause}`);
}

function notAnExport(): WorkFileError {
  return new WorkFileError(`It is not a file exported from ${COURSE.name}.`);
}
