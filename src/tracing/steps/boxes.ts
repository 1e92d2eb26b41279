import type { Box, Row } from '../protocol.ts';
import { watch } from '../../environment/inspection/promises.ts';
import { runningModules, stack } from '../tracer/call-stack.ts';
import type { Call } from '../tracer/call.ts';
import { classes, modules, read, type Reading } from '../tracer/facts.ts';
import { annotationOf } from '../tracer/install.ts';
import { isObject } from '../tracer/links.ts';
import { isA, nameOfFunction, prototypesOf, textOfPrimitive, typeOf } from '../tracer/naming.ts';
import { isProxy } from '../../environment/realm.ts';
import { partsOf, type Part } from '../tracer/parts.ts';

const MOST_CALLS = 6;
const MOST_OBJECTS = 16;
const MOST_ROWS = 12;
const UNINITIALIZED = { text: 'not yet initialized', uninitialized: true } as const;
/** An instance of any other class that the program did not write is the platform's or a library's. */
const OPENED_TYPES = /^(Object|Array|Map|Set|Promise|Proxy|EventTarget|\w*Error)$/;

const names = new WeakMap<object, { key: string; title: string }>();
const countsByType = new Map<string, number>();
let objectsNamed = 0;

/** The diagram at this moment: calls and modules, and the objects nearest to them. */
export class Boxes {
  readonly all = new Map<string, Box>();
  readonly #queue: object[] = [];
  readonly #worth = new Map<object, boolean>();
  readonly #uses = stack.at(-1)?.site?.uses ?? [];

  constructor() {
    // Innermost first, so that its objects are the last to be left out.
    for (const call of stack.slice(-MOST_CALLS).reverse()) {
      if (call.fn.kind === 'module') continue;
      this.all.set(`call ${call.id}`, {
        title: call.fn.name,
        kind: 'call',
        rows: this.#rowsOfCall(call),
      });
    }
    for (const [file, { facts, reader }] of modules) {
      const readings = [
        ...read(facts.lasting, reader),
        ...(runningModules[file]?.readings() ?? []),
      ];
      const rows = this.#rowsOfVariables(readings.sort((a, b) => a.fact.line - b.fact.line));
      if (rows.length > 0) this.all.set(`module ${file}`, { title: file, kind: 'module', rows });
    }
    for (const object of this.#queue) {
      const { key, title } = nameOf(object);
      this.all.set(key, { title, kind: 'object', rows: this.#rowsOfObject(object) });
    }
  }

  #rowsOfCall(call: Call): Row[] {
    const self = call.self.filter(isObject).map((value) => this.#row('this', value));
    if (call.fn.kind === 'constructor' && call.self.length === 0) {
      self.push({ name: 'this', text: 'none until super()', uninitialized: true });
    }
    const readings = call
      .readings()
      .filter(
        ({ id, fact }) => !call.site?.foreign.includes(id) && (fact.kind !== 'this' || !self[0]),
      );
    const result = call.result.filter(
      (value) => value !== undefined && call.fn.kind === 'function',
    );
    return [
      ...self,
      ...this.#rowsOfVariables(readings),
      ...result.map((value) => this.#row('(returns)', value)),
    ];
  }

  #rowsOfVariables(readings: Reading[]): Row[] {
    const shown = readings.filter(({ id, fact: { kind }, value, isInitialized }) => {
      // Every later `const` is uninitialized too, which matters only where something would read it.
      if (!isInitialized) return kind === 'import' || this.#uses.includes(id);
      return kind !== 'import' && (!kind || kind === 'this' || this.#isWorthABox(value as object));
    });
    return shown
      .slice(-2 * MOST_ROWS)
      .map(({ fact: { name }, value, isInitialized }) =>
        isInitialized ? this.#row(name, value) : { name, ...UNINITIALIZED },
      );
  }

  #rowsOfObject(object: object): Row[] {
    const rows: Row[] = [];
    for (const { kind, label: name, value } of visiblePartsOf(object)) {
      if (rows.length === MOST_ROWS) return [...rows, { name: '…', text: 'and more' }];
      rows.push(
        kind === 'accessor' ? { name, text: '(getter or setter)' } : this.#row(name, value),
      );
    }
    if (isA(object, Promise) && rows.length === 0) {
      // A script learns that a promise has settled only a microtask later.
      watch(object as Promise<unknown>);
      rows.push({ name: 'state', text: 'not seen to settle' });
    }
    const missing = fieldsBeingSet(object).filter((name) => !rows.some((row) => row.name === name));
    return [...rows, ...missing.map((name) => ({ name, ...UNINITIALIZED }))];
  }

  #row(name: string, value: unknown): Row {
    if (!isObject(value)) return { name, text: textOfPrimitive(value) };
    if (!this.#isWorthABox(value)) return { name, text: titleOf(value) };
    const { key, title } = nameOf(value);
    if (!this.#queue.includes(value)) {
      if (this.#queue.length === MOST_OBJECTS) return { name, text: title };
      this.#queue.push(value);
    }
    return { name, text: title, ref: key };
  }

  /** Asked once for each reference to a value, and slow to answer. */
  #isWorthABox(value: object): boolean {
    const worth = this.#worth.get(value) ?? isWorthABox(value);
    this.#worth.set(value, worth);
    return worth;
  }
}

function* visiblePartsOf(object: object): Generator<Part> {
  const fields = annotationOf(object)?.fields;
  for (const part of partsOf(object)) {
    if (part.kind !== 'inner' && (!fields || fields.test(part.label))) yield part;
  }
}

/** The declared fields of an object, or a class, that some call on the stack is still building. */
function fieldsBeingSet(object: object): string[] {
  const isBuilding = ({ fn, self }: Call): boolean => fn.kind !== 'function' && self[0] === object;
  if (!stack.slice(-100).some(isBuilding)) return [];
  const isClass = classes.has(object);
  const declared = (isClass ? [object] : prototypesOf(object).reverse())
    .flatMap((owner) => Object.keys(classes.get(owner)?.fields ?? {}))
    .filter((name) => name.startsWith('static ') === isClass);
  return [...new Set(declared.map((name) => name.replace(/^static /, '')))];
}

/** A function or a class gets a box only if it holds something. */
function isWorthABox(value: object): boolean {
  if (!isObject(value) || value === globalThis) return false;
  if (isProxy(value)) return true;
  if (typeof value === 'function') {
    return !visiblePartsOf(value).next().done || fieldsBeingSet(value).length > 0;
  }
  return classes.has(Object.getPrototypeOf(value)) || OPENED_TYPES.test(typeOf(value));
}

function titleOf(value: object): string {
  const title = annotationOf(value)?.title;
  if (title) return title;
  if (typeof value !== 'function' || isProxy(value)) return typeOf(value);
  return `${classes.has(value) ? 'class' : 'function'} ${nameOfFunction(value)}`.trim();
}

/** The same for the whole run, so that a box can be followed from step to step. */
function nameOf(value: object): { key: string; title: string } {
  let name = names.get(value);
  if (!name) {
    const type = titleOf(value);
    const count = (countsByType.get(type) ?? 0) + 1;
    countsByType.set(type, count);
    const isOnlyOne = type.includes(' ') && count === 1;
    name = { key: `object ${++objectsNamed}`, title: isOnlyOne ? type : `${type} ${count}` };
    names.set(value, name);
  }
  return name;
}
