import { COURSE } from './course.ts';
import { bareDraft, draftProblem, type Draft } from './drafts.ts';
import { isMilestone, type Milestone } from './progress.ts';
import { isRecord } from './shapes.ts';
import type { Work } from './work.ts';

const KIND = 'lifecycle-lab-work';
/** The course is part of it, so that even a site that knows of no other course refuses their files. */
const FORMAT = COURSE.scope ? `${KIND}/${COURSE.scope}` : KIND;
const VERSION = 1;
export const WORK_FILE_BYTES = 5 * 1024 * 1024;

/** Its message is for the reader. */
export class WorkFileError extends Error {}

/** Pure ASCII, so that an editor which saves it in a legacy code page cannot harm it. */
export function writeWorkFile(work: Work): string {
  const json = JSON.stringify({ format: FORMAT, version: VERSION, ...work }, null, 2);
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${json.replace(/[\u007f-\uffff]/g, escape)}\n`;
}

/** Accepts the whole file or none of it. */
export async function readWorkFile(file: Blob): Promise<Work> {
  return workIn(await readWorkJson(file));
}

/** The content of one of the site's own files, with none of its keys checked but `format`. */
export async function readWorkJson(file: Blob): Promise<Record<string, unknown>> {
  if (file.size > WORK_FILE_BYTES) throw new WorkFileError('It is larger than the limit of 5 MB.');
  const bytes = await file.arrayBuffer().catch(() => {
    throw new WorkFileError('The browser could not read it. It may have been moved.');
  });
  const content = parse(decode(new Uint8Array(bytes)));
  if (!isRecord(content) || String(content.format).split('/')[0] !== KIND) throw notAnExport();
  if (content.format === FORMAT) return content;
  throw new WorkFileError(`It comes from another course, not from ${COURSE.name}.`);
}

export function workIn(content: Record<string, unknown>): Work {
  const { version, drafts, solved, lastLesson } = content;
  if (typeof version === 'number' && version > VERSION) {
    throw new WorkFileError(
      `It comes from a newer version of the site (format ${version}; this one reads ${VERSION}).`,
    );
  }
  if (version !== VERSION) throw damaged(`Its "version" is not the number ${VERSION}.`);
  if (!Array.isArray(drafts)) throw damaged('It has no list of "drafts".');
  if (!Array.isArray(solved)) throw damaged('It has no list of "solved" challenges.');
  return {
    drafts: drafts.map(toDraft),
    solved: solved.map((entry, index) => toMilestone(entry, 3, `Solved challenge ${index + 1}`)),
    lastLesson: lastLesson == null ? undefined : toMilestone(lastLesson, 2, 'Its "lastLesson"'),
  };
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // The text starts with an ASCII character, so UTF-16 shows even without a byte-order mark.
  const bigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const littleEndian = second === 0 || (first === 0xff && second === 0xfe);
  const encoding = bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, like UTF-32 and binary files, which decode but are full of NULs.
  }
  throw new WorkFileError('It is not text in the UTF-8 or UTF-16 encoding.');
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
  if ((key !== 'savedAt' && key !== 'at') || typeof value !== 'string') return value;
  if (!/^\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-]\d\d:?\d\d)$/.test(value)) return value;
  return new Date(value.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2')).toJSON();
}

function toDraft(value: unknown, index: number): Draft {
  const problem = draftProblem(value);
  if (problem) throw damaged(`Draft ${index + 1} cannot be read. ${problem}`);
  return bareDraft(value as Draft);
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
