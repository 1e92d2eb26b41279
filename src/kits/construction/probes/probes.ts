import type * as acorn from 'acorn';
import type { ProbedModule } from '../../../compiler/instrument/instrument.ts';
import type { Files } from '../../../compiler/files.ts';

/** The exports of `lab/construction`. */
const PROBES = [
  'defineClass',
  'field',
  'beginBody',
  'statement',
  'threw',
  'endBody',
  'read',
  'handOver',
  'note',
] as const;

export const IMPORT_PROBES = `import {${PROBES.map((name) => `${name} as ${probe(name)}`).join()}} from 'lab/construction';`;

/** The name by which a module calls a probe. */
export function probe(name: (typeof PROBES)[number]): string {
  return `__lab_${name}`;
}

export function classId({ file }: ProbedModule, node: acorn.Class): string {
  return `${file}@${node.start}`;
}

/** What a program's `@picture` comments ask for. */
export interface PictureRequest {
  /** Classes whose objects are drawn. */
  instances: Set<string>;
  /** Classes whose static fields are drawn. */
  statics: Set<string>;
  /** Comments that make no sense. They are shown in the picture's place, and never stop a run. */
  problems: string[];
}

const PRAGMA = /^\s*\/\/\s*@picture\b(.*)/;
const CLASS_NAME = /\bclass\s+([\p{ID_Continue}$]+)|([\p{ID_Continue}$]{1,100})\s*=\s*class\b/gu;

export function pictureRequest(files: Files): PictureRequest | undefined {
  const pragmas = Object.entries(files).flatMap(([file, source]) =>
    source.split('\n').flatMap((text, index) => {
      const words = PRAGMA.exec(text)?.[1]?.split(/[\s,]+/);
      return words ? [{ place: `${file}:${index + 1}`, words: words.filter(Boolean) }] : [];
    }),
  );
  if (pragmas.length === 0) return undefined;

  const classes = new Set(
    Object.values(files).flatMap((source) =>
      [...source.matchAll(CLASS_NAME)].map(([, declared, assigned]) => declared ?? assigned),
    ),
  );
  const request: PictureRequest = { instances: new Set(), statics: new Set(), problems: [] };
  for (const { place, words } of pragmas) {
    const isStatic = words[0] === 'static';
    const names = isStatic ? words.slice(1) : words;
    if (names.length === 0) {
      request.problems.push(`${place}: name the class to draw, as in "// @picture Invoice".`);
    }
    for (const name of names) {
      if (classes.has(name)) request[isStatic ? 'statics' : 'instances'].add(name);
      else request.problems.push(`${place}: there is no class named "${name}" to draw.`);
    }
  }
  return request;
}
