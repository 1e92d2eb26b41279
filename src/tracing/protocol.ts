// What the compiler tells the tracer about a program, and what the tracer tells the page.
import type { SourceLine } from '../runtime/host.ts';

/** What a traced run is for. Each is a folder here, which runs last in the environment. */
export type Purpose = 'steps' | 'holders' | 'diagnosis';

/** The global through which probes reach the tracer. */
export const TRACER = '__lab';
/** Every probe stands between these, so that source text can be given back without them. */
export const PROBE_START = '/*<lab*/';
export const PROBE_END = '/*lab>*/';

export const MOST_STEPS = 5000;
/** In one step's diagram. */
export const MOST_OBJECTS = 16;
/** How many of a collection's survivors are searched for. */
export const MOST_EXPLAINED = 100;

/** The package that a module is part of, if it is a library or a stand-in for one of Node's modules. */
export function libraryOf(id: string): string | undefined {
  const [, ofNpm, ofNode] = /^npm:((?:@[^/]+\/)?[^/]+)|^(node:[^/]+)/.exec(id) ?? [];
  return ofNpm ?? ofNode;
}

export interface VariableFact extends SourceLine {
  name: string;
  kind?: 'function' | 'class' | 'import' | 'this';
  /** The first line on which a closure uses it. */
  capturedOn?: number;
  /** TypeScript's own copy of the name of an enum, a namespace or a decorated class. */
  isCopy?: true;
  /** TypeScript has hoisted it, so it is `undefined` until its declaration ends on this line. */
  hoistedUntil?: number;
  /** Set for a captured variable that never gets a second value. */
  isConstant?: true;
}

export interface FunctionFact extends SourceLine {
  /** As a call stack shows it. */
  name: string;
  /** As a call names it. */
  ownName?: string;
  kind: 'module' | 'function' | 'constructor' | 'initializer';
  /** TypeScript made it, to set up this declaration. The reader wrote no function here. */
  declares?: 'enum' | 'namespace' | 'class';
  isAsync?: boolean;
  isGenerator?: boolean;
  /** The variables of enclosing calls that it holds, in the order that its reader takes them. */
  holds: number[];
  /** Those among them that it mentions. */
  uses: number[];
}

/** A place where a run can stop. */
export interface SiteFact extends SourceLine {
  /** Variables that the probe passes by value, in order. */
  passed: number[];
  /** Variables that closures share, which the probe passes a reader for. */
  shared: number[];
  /** Those among them, and among the module's, that this statement mentions. */
  uses: number[];
  /** Those among `shared` that the function neither declares nor mentions. */
  foreign: number[];
  /** The source of what is awaited or called. */
  subject?: string;
  /** The field that is about to be initialized. */
  field?: string;
  /** It is the last field of a base class that has no constructor to run afterwards. */
  isLastWork?: boolean;
}

export interface ClassFact {
  file: string;
  /** The line of each field, by name. A static one is named `static name`. */
  fields: Record<string, number>;
  constructorId: number;
  holds: number[];
}

/** Numbers are unique across a program's files. */
export interface ModuleFacts {
  file: string;
  variables: Record<number, VariableFact>;
  functions: Record<number, FunctionFact>;
  sites: Record<number, SiteFact>;
  /** Top-level variables that outlive the module's body, in the order that its reader takes them. */
  lasting: number[];
  /** The lines on which a property of each name is given a value. */
  writes: [name: string, line: number][];
}

export interface Row {
  name: string;
  text: string;
  /** The key of the box that the value is. */
  ref?: string;
  uninitialized?: true;
  /** It has no value: it says where variables that this box shares are drawn. */
  isRemark?: true;
}

/** A call or a timer, a module, or an object. */
export interface Box {
  title: string;
  kind: 'call' | 'module' | 'object';
  state?: 'paused' | 'under construction' | 'held elsewhere';
  rows: Row[];
}

/** One step, as what changed since the one before. It is sent on the channel `step`. */
export interface StepDelta {
  at: SourceLine;
  /** What happens here, if it is not that a line is about to run. */
  note?: string;
  /** The call pauses here, or goes on after a pause. */
  isPause?: true;
  /** The number of the call that takes this step. */
  call: number;
  depth: number;
  /** The innermost calls, outermost first. It and `waiting` are left out if neither has changed. */
  stack?: string[];
  /** Calls paused at an `await`, then timers. */
  waiting?: string[];
  boxes: Record<string, Box | null>;
}

export type StepEvent = StepDelta | { cut: 'steps' | 'size' };

/** One line of the way from a root to an object: a reference, a library's inside, or a long chain. */
export interface Hop {
  /** A sentence, with backticks round the program's own names. */
  text: string;
  at?: SourceLine;
  root?: 'module' | 'library' | 'global' | 'timer' | 'signal' | 'call';
  /** It rests on the engine keeping a paused call's variable, which an optimizer need not. */
  viaPausedCall?: true;
  /** What it stands for, by which it can be followed through a heap snapshot. `edge` is the engine's name. */
  references?: { edge?: string; isKeptByPlatform?: true }[];
}

/** One or two paths to an object, or else sentences on what the search could not see in this run. */
export type Explanation = { paths: Hop[][] } | { blindSpots: string[] };

/** Sent on the channel `holders` after each collection, with the survivors whose explanation is new. */
export interface HoldersEvent {
  changed: Record<number, Explanation>;
}
