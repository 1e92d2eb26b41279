import { z } from 'zod';
import { HOLDER_KINDS } from '../../site/heap/answer.ts';
import { FINDINGS, type FindingKind } from '../../tracing/findings.ts';

export const text = z.string().trim().min(1);
export const identifier = text.regex(
  /^[a-z\d][a-z\d-]*$/,
  'use only lower-case letters, digits and dashes',
);

/** The home page, or an extra one. Starlight checks any other fields. */
export const pageSchema = z.looseObject({ title: text, description: text.optional() });

export const chapterSchema = z.strictObject({
  title: text,
  /** One sentence, for the home page, search engines and link previews. */
  description: text,
  /** The position among its siblings. */
  order: z.int().positive(),
});

const holderKinds = Object.keys(HOLDER_KINDS);
const holder = text.regex(
  new RegExp(`^(${holderKinds.join('|')})(#[\\w-]+)?$`),
  `use one of ${holderKinds.join(', ')}, with or without a #section after it`,
);

export const lessonSchema = chapterSchema.extend({
  /** Shown as "You will learn". Markdown. */
  objectives: z.array(text).min(1),
  /** Lessons to read first, as `chapter/lesson`. */
  prerequisites: z.array(text).default([]),
  /** The kinds of holder for which /heap/ links here, each as `timer` or `timer#section`. */
  holders: z.array(holder).default([]),
  /** Time to read the lesson and run its demos. */
  minutes: z.int().positive(),
  /** The kinds of finding that Diagnose links here, each with the demo whose fix is the remedy. */
  findings: z.partialRecord(z.enum(Object.keys(FINDINGS) as FindingKind[]), text).default({}),
});

const sampleFields = {
  title: text,
  /** The file shown first. By default, the first one that a demo's fix changes, or `main.ts`. */
  open: text.optional(),
  /** Files that the task says to leave alone. They cannot be edited, and runs use the originals. */
  readOnly: z.array(text).default([]),
  /** The output differs from run to run, so only the verdict is compared with the recording. */
  varies: z.boolean().default(false),
  /** What differs in each of the sample's twins. Markdown. */
  csharp: text.optional(),
  nestjs: text.optional(),
  express: text.optional(),
  koa: text.optional(),
};

export const sampleSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('demo'), ...sampleFields }),
  z.strictObject({
    kind: z.literal('challenge'),
    ...sampleFields,
    /** The bug report that sets the task. This and the texts below are Markdown. */
    report: text,
    /** Time to solve it. Without this, it is estimated from the fix. */
    minutes: z.int().positive().optional(),
    hints: z.array(text).min(1),
    /** Why the fix works. */
    fix: text,
    /** Why the near miss does not. */
    nearMiss: text,
  }),
]);

export type ChapterSettings = z.infer<typeof chapterSchema>;
export type LessonSettings = z.infer<typeof lessonSchema>;
export type SampleSettings = z.infer<typeof sampleSchema>;
