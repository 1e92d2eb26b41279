// Until an error's `stack` is first read, V8 keeps the function and the `this` of each of its frames.
// Other engines keep only text and positions, and there nothing here makes a link.
import { patch, patchConstructor } from '../../runtime/core/patch.ts';
import type { SourceLine } from '../../runtime/events.ts';
import { HOW } from '../wording.ts';
import { stack, type Happening } from './call-stack.ts';
import { Call } from './call.ts';
import { classes, functions } from './facts.ts';
import { isObject, link, linksFrom, type Link } from './links.ts';
import { isA, nameOfCall, prototypesOf } from './naming.ts';

/** What a call would give a frame to keep. It is weak, since the call may have ended. */
interface Frame {
  fn: Call['fn'];
  at: SourceLine;
  held: { target: WeakRef<object>; how: string; edge?: string }[];
}

const KINDS = ['', 'Aggregate', 'Eval', 'Range', 'Reference', 'Syntax', 'Type', 'URI'];
/** As many as the runtime lets an error keep. */
const MOST_FRAMES = 40;
const NativeError = Error;
const NativeException = DOMException;
const format = Error.prepareStackTrace;
const nativeStack = Reflect.getOwnPropertyDescriptor(new Error(), 'stack')?.get;
const FRAMES_SEEN = Symbol();

const followed = new WeakSet<object>();
/** The calls that the exception now in flight has ended, innermost first. */
let unwound: Frame[] = [];

export function noteErrors(): void {
  if (!unreadFrames(new Error())) return;
  for (const kind of KINDS) {
    const native = patchConstructor<Error>(`${kind}Error`, (construct, values) =>
      follow(construct(...values), runningFrames()),
    );
    if (kind) Object.setPrototypeOf(native, Error);
  }
  // With no reason given, the platform makes an error.
  patch<AbortController>(AbortController.prototype, 'abort', (call, controller, [reason]) => {
    const frames = reason === undefined && !controller.signal.aborted && runningFrames();
    const result = call();
    if (frames) follow(controller.signal.reason, frames);
    return result;
  });
}

export function followExceptions(happening: Happening, call: Call): void {
  // An async call turns an exception into a rejection, which is caught on another stack.
  const isUnwinding = happening === 'exit' && call.result.length === 0 && !call.fn.isAsync;
  if (!isUnwinding) unwound = unwound.length > 0 ? [] : unwound;
  else if (unwound.length < MOST_FRAMES) unwound[unwound.length] = frameOf(call);
}

/** An error that the engine itself threw is first seen here. */
export function caught(call: Call, error: unknown): void {
  if (call.pause || !isObject(error) || followed.has(error)) return;
  const running = stack.slice(0, stack.indexOf(call) + 1).slice(-MOST_FRAMES);
  follow(error, [...unwound, ...running.reverse().map(frameOf)]);
}

/** Whether V8 is still keeping this error's frames. */
export function keepsFrames(value: object): boolean {
  return unreadFrames(value) !== undefined;
}

/** Asks V8 for the frames, and throws before it can turn them into text and let them go. */
function unreadFrames(error: object): NodeJS.CallSite[] | undefined {
  if (!nativeStack || !(isA(error, NativeError) || isA(error, NativeException))) return undefined;
  if (Reflect.getOwnPropertyDescriptor(error, 'stack')?.get !== nativeStack) return undefined;
  const { prepareStackTrace } = NativeError;
  let found: NodeJS.CallSite[] | undefined;
  const look = (_error: Error, frames: NodeJS.CallSite[]): never => {
    found = frames;
    throw FRAMES_SEEN;
  };
  if (!Reflect.set(NativeError, 'prepareStackTrace', look)) return undefined;
  try {
    Reflect.apply(nativeStack, error, []);
  } catch {
    // That was `look`.
  } finally {
    NativeError.prepareStackTrace = prepareStackTrace;
  }
  return found;
}

/** Innermost first. V8 goes on through the async calls that await the outermost. */
function runningFrames(): Frame[] {
  const calls = stack.slice(-MOST_FRAMES).reverse();
  for (let last = calls.at(-1); last?.promise && calls.length < MOST_FRAMES;) {
    const waiting = linksFrom(last.promise).map(({ target }) => target.deref());
    last = waiting.find((one) => one && Call.is(one)) as Call | undefined;
    if (last) calls.push(last);
  }
  return calls.map(frameOf);
}

function frameOf(call: Call): Frame {
  const [self] = call.self;
  const name = nameOfCall(call);
  const held: Frame['held'] = [];
  if (isObject(self) && isReceiver(call, self))
    held.push({ target: new WeakRef(self), how: HOW.frameThis(name) });
  // A variable that can change may no longer hold what it holds now.
  for (const { id, fact, value } of call.fn.holds.length > 0 ? call.readings() : []) {
    if (fact.isConstant && isObject(value) && call.fn.holds.includes(id))
      held.push({
        target: new WeakRef(value),
        how: HOW.frameVariable(name, fact.name),
        edge: fact.name,
      });
  }
  return { fn: call.fn, at: call.place, held };
}

/** A subclass's constructor starts with no `this`, so its frame has none. */
function isReceiver({ fn }: Call, self: object): boolean {
  if (fn.kind !== 'constructor') return true;
  const base = prototypesOf(self).at(-2);
  return functions[(base && classes.get(base)?.constructorId) ?? -1] === fn;
}

function follow<Thrown>(error: Thrown, frames: Frame[]): Thrown {
  if (!isObject(error)) return error;
  followed.add(error);
  const places = frames.map(({ fn, at }) => ({ fn, at }));
  for (const [index, { at, held }] of frames.entries()) {
    const stillHolds = whileKept(new WeakRef(error), places, index);
    for (const { target, ...details } of held)
      link(error, target.deref(), { label: 'stack', ...details, at, stillHolds });
  }
  return error;
}

/** A program can leave frames out, and can read the stack, so only the engine knows which it keeps. */
function whileKept(
  error: WeakRef<object>,
  places: Omit<Frame, 'held'>[],
  index: number,
): NonNullable<Link['stillHolds']> {
  return () => {
    const kept = (unreadFrames(error.deref() as object) ?? []).flatMap(inProgram);
    let next = 0;
    const isKept = places.slice(0, index + 1).map(({ fn, at }) => {
      const frame = kept[next];
      const name = fn.kind === 'constructor' ? fn.name.replace(/^new /, '') : fn.ownName;
      const isNamedAlike = !name || frame?.name === name;
      const isKindAlike = frame?.isConstructor === (fn.kind === 'constructor');
      const isPlacedAlike = frame?.file === at.file && frame.line >= at.line;
      return isNamedAlike && isKindAlike && isPlacedAlike && ++next > 0;
    });
    return isKept[index] === true;
  };
}

/** Where a frame is, if it is in the program's own files. The runtime's format maps it to a line. */
function inProgram(
  frame: NodeJS.CallSite,
): (SourceLine & { name: string; isConstructor: boolean })[] {
  const [, file, line] = /\n {4}at (.+):(\d+)$/.exec(String(format({} as Error, [frame]))) ?? [];
  const name = frame.getFunctionName()?.replace(/^[gs]et /, '') ?? '';
  return file ? [{ file, line: Number(line), name, isConstructor: frame.isConstructor() }] : [];
}
