// The questions that a lesson answers, from the `questions.yaml` beside its page.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readYaml } from './read-yaml.ts';
import { isShown, type Sample } from './sample.ts';
import { identifier, text } from './schema.ts';

export const QUESTIONS_FILE = 'questions.yaml';

export type Question = z.infer<ReturnType<typeof questionSchema>>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Zod infers it.
function questionSchema(samples: Sample[]) {
  const tabsOf = (id: string): string[] => {
    const { variants = [], twins = [] } = samples.find((sample) => sample.id === id) ?? {};
    return [
      ...variants.filter(isShown).map(({ name }) => name),
      ...twins.map(({ kind }) => kind.id),
    ];
  };
  const ids = samples.map(({ id }) => id);
  return z
    .strictObject({
      /** Makes its anchor, so it must not change once it is published. */
      id: identifier,
      /** Markdown, as is the answer. */
      ask: text,
      /** Other ways to ask it, which only search reads. */
      also: z.array(text).default([]),
      answer: text,
      /** The sample that proves the answer. */
      run: text.refine((id) => ids.includes(id), `name one of: ${ids.join(', ')}`),
      tab: text.optional(),
    })
    .refine(({ run, tab }) => !tab || tabsOf(run).includes(tab), {
      path: ['tab'],
      error: 'that sample has no such tab',
    });
}

export function loadQuestions(dir: string, samples: Sample[]): Question[] {
  const file = join(dir, QUESTIONS_FILE);
  if (!existsSync(file)) return [];
  const schema = z
    .array(questionSchema(samples))
    .refine(
      (all) => new Set(all.map(({ id }) => id)).size === all.length,
      'two questions have the same id',
    );
  return readYaml(file, schema);
}

export function anchorOf({ id }: Question): string {
  return `ask-${id}`;
}
