import type { SourceLine } from '../../../runtime/host.ts';
import { findProperty, lineage, preview, previewProperty, previewThrown } from './preview.ts';
import type { BuildTrace, Fields, Happening, Phase, Step, Viewer } from './trace.ts';

const MOST_STEPS = 40;
const MOST_FIELDS = 24;

/** What the compiler knows about a class. */
export interface ClassInfo {
  id: string;
  name: string;
  file: string;
  /** It has a base class, and no fields or constructor of its own to report from. */
  onlyInherits: boolean;
  drawInstances: boolean;
  drawStatics: boolean;
  /** For each `#field`, a function that gives `[value]`, or `[]` if the object lacks it. */
  privates: Record<string, (object: object) => unknown[]>;
}

/** A place in the program that touches an object. */
export interface Site {
  at: SourceLine;
  by: string;
  classId?: string;
}

/** The record of one object being built, or of a class while its static fields are set. */
export class Build {
  readonly #object: object;
  /** The base class first. */
  readonly #classes: ClassInfo[];
  readonly #trace: BuildTrace;
  readonly #isStatic: boolean;
  #turn = 0;
  #phase = 0;
  /** The line under way. What it did to the fields is known only when the next one starts. */
  #running: { happening: Happening; at: SourceLine; wasSeen: boolean } | undefined;

  constructor(object: object, classes: ClassInfo[], number: number) {
    this.#object = object;
    this.#classes = classes;
    this.#isStatic = typeof object === 'function';
    const parts: Phase['part'][] = this.#isStatic ? ['statics'] : ['fields', 'constructor'];
    const phases = classes.flatMap(({ name }) => parts.map((part) => ({ className: name, part })));
    const className = classes.at(-1)?.name ?? '';
    this.#trace = { className, number, phases, steps: [], stepsLeftOut: 0 };
    this.#record({ type: 'created' });
  }

  /** Ends the line under way, and starts the next, if it has a number. */
  advance(classId: string, happening: Happening, line?: number): void {
    this.#endLine();
    this.#turn = Math.max(this.#turn, this.#turnOf(classId));
    const isBody = happening.type !== 'field' && !this.#isStatic;
    this.#phase = this.#turn * 2 + Number(isBody);
    const file = this.#classes[this.#turn]?.file;
    if (file && line) this.#running = { happening, at: { file, line }, wasSeen: false };
  }

  handOver(to: string, { by, at }: Site): void {
    this.#sight({ type: 'hand-over', by, to }, at);
  }

  read(key: string, { by, at, classId }: Site): void {
    const turn = this.#turnOf(classId);
    const viewer: Viewer = turn < 0 ? 'outside' : turn > this.#turn ? 'override' : 'own';
    const readPrivate = key.startsWith('#') && this.#classes[turn]?.privates[key];
    if (readPrivate) {
      const [value] = readPrivate(this.#object).map((found) => preview(found));
      return this.#sight({ type: 'read', by, viewer, key, value }, at);
    }
    if (key.startsWith('#')) return;

    const found = findProperty(this.#object, key);
    if (!found || (found.holder === this.#object && found.descriptor.enumerable)) {
      const value = found && previewProperty(found.descriptor);
      return this.#sight({ type: 'read', by, viewer, key, value }, at);
    }
    // Not a field, so a method or a getter. Prototypes run the opposite way to turns.
    const ownerTurn = this.#classes.length - lineage(this.#object).indexOf(found.holder);
    const owner = this.#classes[ownerTurn];
    if (key === 'constructor' || !owner) return;
    const method = `${owner.name}.${key}`;
    if (viewer === 'outside') this.#sight({ type: 'call', by, viewer, method }, at);
    else if (viewer === 'own' && ownerTurn > this.#turn) {
      this.#sight({ type: 'call', by, viewer: 'override', method }, at);
    }
  }

  isLastClass(classId: string): boolean {
    return this.#isStatic || this.#classes.findLast((info) => !info.onlyInherits)?.id === classId;
  }

  finish(): BuildTrace {
    this.#endLine();
    this.#phase = this.#trace.phases.length - 1;
    this.#record({ type: 'finished' });
    return this.#trace;
  }

  fail(error: unknown): BuildTrace {
    this.#record({ type: 'threw', error: previewThrown(error) }, this.#running?.at);
    return this.#trace;
  }

  #turnOf(classId: string | undefined): number {
    return this.#classes.findIndex(({ id }) => id === classId);
  }

  #sight(happening: Happening, at: SourceLine): void {
    // The view drops most of a class's reads of its own fields, so they cannot stand for the line.
    const isOwnRead = happening.type === 'read' && happening.viewer === 'own';
    if (this.#running && !isOwnRead) this.#running.wasSeen = true;
    this.#record(happening, at);
  }

  #endLine(): void {
    if (!this.#running) return;
    const { happening, at, wasSeen } = this.#running;
    this.#running = undefined;
    const isToldAlready =
      wasSeen &&
      happening.type === 'statement' &&
      JSON.stringify(this.#fields()) === JSON.stringify(this.#trace.steps.at(-1)?.fields);
    if (!isToldAlready) this.#record(happening, at);
  }

  #record(happening: Happening, at?: SourceLine): void {
    const { steps } = this.#trace;
    const isEnding = happening.type === 'finished' || happening.type === 'threw';
    if (steps.length >= MOST_STEPS - 1 && !isEnding) return void this.#trace.stepsLeftOut++;
    const step: Step = { ...happening, phase: this.#phase, at, fields: this.#fields() };
    if (JSON.stringify(step) !== JSON.stringify(steps.at(-1))) steps.push(step);
  }

  #fields(): Fields {
    const fields = new Map<string, string>();
    for (const key of Object.keys(this.#object).slice(0, MOST_FIELDS)) {
      fields.set(key, previewProperty(Object.getOwnPropertyDescriptor(this.#object, key) ?? {}));
    }
    for (const { name, privates } of this.#classes) {
      for (const [key, read] of Object.entries(privates)) {
        for (const value of read(this.#object)) {
          fields.set(fields.has(key) ? `${key} of ${name}` : key, preview(value));
        }
      }
    }
    return [...fields].slice(0, MOST_FIELDS);
  }
}
