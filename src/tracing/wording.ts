// The sentences in which a retaining path is told. Each reference is one sentence: a start from `ROOT`
// or `HOW`, then a noun from `WHAT`. This module imports nothing, so that a page can word a path that
// came from elsewhere, such as a heap snapshot.

/**
 * Marks a program's name as code, so that `drawCodeSpans` draws it exactly. As in Markdown, a name
 * with backticks of its own stands between longer runs of them.
 */
export function code(name: string): string {
  if (/^[^`\n]+$/.test(name)) return `\`${name}\``;
  const longest = (name.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 1);
  const fence = '`'.repeat(longest + 1);
  return `${fence} ${name} ${fence}`;
}

/** A program's words among a sentence's own, where a stray backtick would start a span of code. */
export function verbatim(text: string): string {
  return text.includes('`') ? code(text) : text;
}

/** " on line 7", or nothing if the line is not known. */
export function onLine(line: number | undefined): string {
  return line === undefined ? '' : ` on line ${line}`;
}

/** "a, b and c". */
export function listOf(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();
}

export const SECOND_PATH =
  'There is a second way to it, so cutting one of these may not be enough:';

/** How a path starts. */
export const ROOT = {
  moduleVariable: (name: string): string => `The module variable ${code(name)} holds`,
  global: (how: string): string => `On \`globalThis\`: ${how}`,
  timer(holds: 'callback' | 'argument', started?: { starter: string; line: number }): string {
    const timer = started
      ? `The timer that ${code(started.starter)} started${onLine(started.line)}`
      : 'A timer';
    return `${timer} has not been cleared, and ${holds === 'callback' ? 'will call' : 'will pass on'}`;
  },
  timeoutSignal: (line?: number): string =>
    `The timer that \`AbortSignal.timeout\` started${onLine(line)} has yet to fire, and will abort`,
  awaitedCollection: '`collect()` is awaited by',
};

/** The starts that only a heap snapshot has. They are apart, so that a traced run need not download them. */
export const SNAPSHOT_ROOT = {
  document: (how: string): string => `On \`document\`: ${how}`,
  openServer: 'For as long as it is listening, Node holds',
  pendingTimers: 'Among the timers that have not been cleared is',
  runningCall: (variable?: string): string =>
    `A call that was running holds${inVariable(variable)}`,
  console: 'The console of DevTools has shown, and so holds,',
  engine: (variable?: string): string =>
    `The runtime itself, as it does for an open connection or unfinished work, holds${inVariable(variable)}`,
};

function inVariable(name: string | undefined): string {
  return name ? `, in the variable ${code(name)},` : '';
}

/** How one object holds the next. */
export const HOW = {
  property: (name: string): string => `Its property ${code(name)} holds`,
  privateField: (name: string): string => `Its field ${code(name)} holds`,
  staticField: (name: string): string => `Its static field ${code(name)} holds`,
  accessor: (name: string, kind: 'getter' | 'setter'): string =>
    `Its ${code(name)} has, as its ${kind},`,
  /** A built-in object's own, such as a controller's `signal`. */
  slot: (name: string): string => `Its ${code(name)} is`,
  item: (index: string | number): string => `Its item ${code(`[${index}]`)} is`,
  entry: (key: string): string => `Its entry for ${code(key)} holds`,
  mapKey: 'One of its keys is',
  mapValue: 'One of its values is',
  member: 'One of its members is',
  ownClass: 'Like every instance, it holds its class,',
  prototype: 'Its prototype is',
  proxyTarget: 'Its target is',
  proxyHandler: 'Its handler is',

  closure: (name: string): string => `It closes over ${code(name)}, which holds`,
  closureThis: 'It keeps `this`, which is',
  sharedVariable: (name: string, userLine?: number): string =>
    `It never uses ${code(name)}, but shares that variable with ${userLine ? `the function${onLine(userLine)}` : 'another function'}. ${code(name)} holds`,
  boundThis: 'Its `this` is bound to',
  boundTarget: 'It calls',
  boundArgument: 'Its bound argument is',
  listener: (type: string, line?: number): string =>
    `The ${code(type)} listener added${onLine(line)} is`,

  handler: (name: string): string => `Its ${code(name)} handler is`,
  combinedSignal: (line?: number): string =>
    `It was given to \`AbortSignal.any\`${onLine(line)}. While it could still abort, the engine keeps the combined signal for its listener. That is`,
  frameThis: (call: string): string =>
    `Its \`stack\` has not been read, so it keeps each call that led to it. In the call of ${call}, \`this\` was`,
  frameVariable: (call: string, name: string): string =>
    `Its \`stack\` has not been read, so it keeps each function that led to it. One is ${call}, which closes over ${code(name)}, which holds`,

  queuedChunk: (line?: number): string =>
    `Its queue still has the chunk that was added${onLine(line)}:`,
  pipedChunk: 'Its queue still has a chunk that came through a pipe:',
  branchChunk: 'It was made by `tee`, and has still to read',
  chunkBeingWritten: 'It has not finished writing',
  waitingRead: 'A read is waiting for its next chunk, with',
  waitingWrite: 'A write is waiting in its queue, with',
  streamMethods: 'While it is open, it calls the methods of',
  controlledStream: 'It controls',
  lockedStream: 'It has locked',
  otherSide: 'It is one side of a `TransformStream`, and the other is',
  pipedTo: (line?: number): string => `It is being piped${onLine(line)} to`,
  pipedFrom: (line?: number): string => `The pipe that was started${onLine(line)} fills it from`,

  pausedVariable: (name: string): string => `Its variable ${code(name)} still holds`,
  pausedThis: 'Its `this` is',
  pausedPromise: 'When that call ends, it will settle',
  generator: 'It is the generator of',
  ownGenerator: 'That call belongs to',
  nextValue: 'Its next value will settle',
  awaited: 'It is awaited by',
  settled: (state: string): string => `It was ${state} with`,
  settles: 'It can settle',
  thenCallback: (line?: number): string => `The callback given to its \`then\`${onLine(line)} is`,
  thenPromise: 'When it settles, so will',
  combinedPromise: (method: string, line?: number): string => `${givenTo(method, line)} result,`,
  earlyResult: (method: string, line?: number): string =>
    `${givenTo(method, line)} results so far. One is`,

  weakMapValue: (line?: number): string =>
    `It is a key in a \`WeakMap\`, and the value set${onLine(line)} lives as long as its key:`,
  heldValue: (line?: number): string => `The held value registered${onLine(line)} is`,
  disposable: (method: string, line?: number): string =>
    `Until it is disposed, it keeps what ${code(method)} was given${onLine(line)}:`,
  iterating: 'It is iterating over',
};

/** A heap snapshot knows less than a traced run, and its keys and indexes are never shown. */
export const SNAPSHOT_HOW = {
  scope: (name: string): string => `Its scope holds ${code(name)}, which is`,
  someItem: 'One of its items is',
  someEntry: 'One of its entries holds',
  someListener: (type?: string): string => `One of its ${type ? `${code(type)} ` : ''}listeners is`,
  listeners: (type?: string): string => `Its ${type ? `${code(type)} ` : ''}listeners are in`,
  pausedValue: 'One of its variables still holds',
  observedBy: 'It is observed by',
  callback: 'Its callback is',
  domTree: 'Its DOM tree includes',
  itself: 'It is',
  unseen: 'Internally, it holds',
};

function givenTo(method: string, line: number | undefined): string {
  return `It is one of those given to ${code(`Promise.${method}`)}${onLine(line)}, so it holds that call’s`;
}

/** What a reference leads to. A `place` reads "line 7", or "line 7 of main.ts". */
export const WHAT = {
  /** "an array", "a `Map`". */
  instance(type: string): string {
    const noun = /^(Object|Array|Promise|Generator)$/.test(type) ? type.toLowerCase() : code(type);
    return `${/^([AEIO]|Up|Un[^i]|HTML|HTTP)/.test(type) ? 'an' : 'a'} ${noun}`;
  },
  function(name: string, place?: string): string {
    if (place) return `the function ${name && `${code(name)} `}on ${place}`;
    return name ? `the function ${code(name)}` : 'a function';
  },
  boundFunction: (name: string): string => `a bound copy of ${name ? code(name) : 'a function'}`,
  class: (name: string): string => (name ? `the class ${code(name)}` : 'a class'),
  /** `call` is worded already. */
  pausedCall: (call: string, place: string): string => `the call of ${call}, paused on ${place}`,
  /** `called` is worded already. For a call whose line is not known. */
  unfinishedCall: (called: string): string => `a paused call of ${called}`,
  string: 'a string',
  /** `name` is a tag, such as `<li>`, or a type, such as `Text`. */
  domNode: (name: string, isDetached: boolean): string =>
    `${isDetached ? 'a detached' : 'a'} ${code(name)} ${name.startsWith('<') ? 'element' : 'node'}`,
  watched: (name: string): string => `“${verbatim(name)}”`,
};
