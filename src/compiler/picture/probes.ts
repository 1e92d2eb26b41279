import type * as acorn from 'acorn';
import type { Insertions } from './insertions.ts';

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

/** A value as source text that stays on one line. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** The module that probes are being added to. */
export interface ProbedModule {
  file: string;
  code: string;
  insertions: Insertions;
  /** The TypeScript line; none for the helpers that TypeScript adds. */
  lineOf(node: acorn.Node): number | undefined;
}

export type ClassNode = acorn.Class;

export function classId({ file }: ProbedModule, node: ClassNode): string {
  return `${file}@${node.start}`;
}

export function className(node: ClassNode, parent: acorn.AnyNode | undefined): string {
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier') {
    return parent.id.name;
  }
  return node.id?.name ?? 'an unnamed class';
}

/** The name of a member, unless it is computed. */
export function keyName(key: acorn.AnyNode, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}
