import type * as acorn from 'acorn';
import type { ProbedModule } from '../../../compiler/instrument/instrument.ts';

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

export type ClassNode = acorn.Class;

export function classId({ file }: ProbedModule, node: ClassNode): string {
  return `${file}@${node.start}`;
}
