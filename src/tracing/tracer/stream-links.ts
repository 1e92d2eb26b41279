// What the platform's streams hold. A byte stream is left alone, since it copies or takes over its chunks.
import { patch, patchConstructor } from '../../runtime/core/patch.ts';
import { HOW } from '../wording.ts';
import { currentLine } from './call-stack.ts';
import { isObject, link, thisLine } from './links.ts';
import { whilePending } from './promise-links.ts';
import {
  callingBoth,
  constructWith,
  overheard,
  withHooks,
  type Method,
  type Methods,
} from './stream-hooks.ts';
import {
  acquire,
  isLockedByPlatform,
  locks,
  noteLocks,
  release,
  whileLocked,
} from './stream-locks.ts';
import { Branch, StreamQueue } from './stream-queue.ts';

/** By a stream, and by its controller. */
const queues = new WeakMap<object, StreamQueue | Branch>();

/** A branch that `tee` made has none. */
function ownQueueOf(owner: object | undefined): StreamQueue | undefined {
  const queue = owner && queues.get(owner);
  return queue instanceof StreamQueue ? queue : undefined;
}

export function noteStreams(): void {
  noteReadables();
  noteWritables();
  noteTransforms();
  noteLocks();
  noteReaders();
  noteWriters();
  notePipes();
}

/** The chunks that a pipe has put in a writable stream's queue, until its sink is given them. */
class PipedChunks {
  readonly strategy: QueuingStrategy;
  stream: WritableStream | undefined;
  readonly #waiting: { isOver?: boolean }[] = [];

  constructor(given: unknown, isOpen: () => boolean) {
    this.strategy = overheard(given, 1, (chunk) => {
      if (!this.stream || !isLockedByPlatform(this.stream)) return;
      const [endsWith, isPiped] = [{}, whileLocked(new WeakRef(this.stream))];
      this.#waiting.push(endsWith);
      const details = { label: 'queued', how: HOW.pipedChunk, at: undefined, endsWith };
      link(this.stream, chunk, { ...details, stillHolds: both(isOpen, isPiped) });
    });
  }

  readonly takeNext = (): void => {
    const next = this.#waiting.shift();
    if (next) next.isOver = true;
  };
}

/** Apart, so that the closure does not hold the chunk. */
function both(one: () => boolean, other: () => boolean): () => boolean {
  return () => one() && other();
}

/** Stands for a stream that is still being constructed, and keeps its first chunks until it is there. */
class Filling {
  readonly queue: StreamQueue;
  readonly strategy: QueuingStrategy;
  #stream: ReadableStream | undefined;
  #early: (() => void)[] = [];

  constructor(given: unknown, usualHighWaterMark: number) {
    this.strategy = overheard(given, usualHighWaterMark, (chunk, size) => this.#add(chunk, size));
    this.queue = new StreamQueue(Number(this.strategy.highWaterMark));
  }

  started(controller: unknown): void {
    this.queue.controller = controller as ReadableStreamDefaultController;
    queues.set(controller as object, this.queue);
  }

  made(stream: ReadableStream): void {
    this.#stream = stream;
    queues.set(stream, this.queue);
    link(this.queue.controller, stream, { label: 'stream', how: HOW.controlledStream });
    for (const linkChunk of this.#early.splice(0)) linkChunk();
  }

  #add(chunk: unknown, size: number): void {
    const stillHolds = this.#unlessTakenOver(this.queue.add(chunk, size));
    const details = { label: 'queued', how: HOW.queuedChunk(thisLine()), at: currentLine() };
    const linkChunk = (): void => void link(this.#stream, chunk, { ...details, stillHolds });
    if (this.#stream) linkChunk();
    else this.#early.push(linkChunk);
  }

  /** The platform locks a stream by itself to read it, as for a `Response`. */
  #unlessTakenOver(isQueued: () => boolean): () => boolean {
    return () => {
      const stream = this.#stream as ReadableStream;
      this.queue.isOutOfSight ||= isLockedByPlatform(stream);
      return isQueued();
    };
  }
}

/** A stream calls these on their object, and lets go of them once it has closed or failed. */
function linkMethods(stream: object, given: unknown, names: string, isOpen: () => boolean): void {
  if (!names.split(' ').some((name) => (Object(given) as Methods)[name])) return;
  link(stream, given, { label: 'methods', how: HOW.streamMethods, stillHolds: isOpen });
}

function noteReadables(): void {
  patchConstructor<ReadableStream>('ReadableStream', (construct, [source, strategy]) => {
    if (source === null || Object(source).type !== undefined) return construct(source, strategy);
    const filling = new Filling(strategy, 1);
    const { hooks, isOpen } = followSource(filling);
    const stream = constructWith(
      construct,
      withHooks(source, 'start pull cancel', hooks),
      filling.strategy,
    );
    filling.made(stream);
    linkMethods(stream, source, 'pull cancel', isOpen);
    return stream;
  });
  const end = (call: () => unknown, controller: object): unknown => {
    noteEnded(controller);
    return call();
  };
  patch(ReadableStreamDefaultController.prototype, 'close', end);
  patch(TransformStreamDefaultController.prototype, 'terminate', end);
  for (const { prototype } of [ReadableStreamDefaultController, TransformStreamDefaultController]) {
    patch(prototype, 'enqueue', (call, controller, [chunk]) => {
      const result = call();
      for (const branch of ownQueueOf(controller)?.branches ?? []) branch.owe(chunk);
      return result;
    });
  }
}

function followSource(filling: Filling): { hooks: Record<string, Method>; isOpen: () => boolean } {
  const { queue } = filling;
  return {
    hooks: {
      start: (controller) => filling.started(controller),
      flush: () => (queue.hasEnded = true),
      cancel: () => (queue.hasEnded = queue.isOutOfSight = true),
    },
    isOpen: () => !queue.hasEnded && !queue.hasFailed,
  };
}

function noteWritables(): void {
  patchConstructor<WritableStream>('WritableStream', (construct, [sink, strategy]) => {
    if (sink === null || Object(sink).type !== undefined) return construct(sink, strategy);
    const end = new SinkEnd();
    const piped = new PipedChunks(strategy, end.isOpen);
    const hooks = { ...end.hooks, write: piped.takeNext };
    const methods = withHooks(sink, 'start write close abort', hooks);
    if (typeof methods.write === 'function') methods.write = end.following(methods.write as Method);
    const stream = constructWith(construct, methods, piped.strategy);
    end.stream = piped.stream = stream;
    linkMethods(stream, sink, 'write close abort', end.isOpen);
    return stream;
  });
}

/** Follows a writable stream from its sink, which sees the chunks of a pipe as well as a writer's. */
class SinkEnd {
  stream: WritableStream | undefined;
  #isOver = false;
  readonly isOpen = (): boolean => !this.#isOver;
  readonly #end = (): void => void (this.#isOver = true);
  readonly hooks: Record<string, Method> = {
    start: (controller) => {
      const { error } = controller as WritableStreamDefaultController;
      const value = (reason: unknown): void => (this.#end(), error.call(controller, reason));
      Object.defineProperty(controller, 'error', { value, writable: true, configurable: true });
    },
    close: this.#end,
    abort: this.#end,
  };

  following(write: Method): Method {
    return (chunk, ...rest) => {
      const wasOver = this.#isOver;
      // If it throws, the stream fails.
      this.#isOver = true;
      const result = write(chunk, ...rest);
      this.#isOver = wasOver;
      if (!(result instanceof Promise)) return result;
      const details = { label: 'writing', how: HOW.chunkBeingWritten, ...whilePending(result) };
      link(this.stream, chunk, details);
      result.then(undefined, this.#end);
      return result;
    };
  }
}

function noteTransforms(): void {
  patchConstructor<TransformStream>(
    'TransformStream',
    (construct, [transformer, ...strategies]) => {
      if (transformer === null) return construct(transformer, ...strategies);
      const filling = new Filling(strategies[1], 0);
      filling.queue.hearsCancel = false;
      const { hooks, isOpen: stillHolds } = followSource(filling);
      const names = 'start transform flush cancel readableType writableType';
      const piped = new PipedChunks(strategies[0], stillHolds);
      const methods = withHooks(transformer, names, hooks);
      const transform = methods.transform === undefined ? passOn : methods.transform;
      if (typeof transform === 'function')
        methods.transform = callingBoth(piped.takeNext, transform as Method, undefined);
      const pair = constructWith(construct, methods, piped.strategy, filling.strategy);
      piped.stream = pair.writable;
      filling.made(pair.readable);
      for (const label of ['readable', 'writable'] as const)
        link(pair, pair[label], { label, how: HOW.slot(label) });
      link(pair.writable, pair.readable, { label: 'readable', how: HOW.otherSide, stillHolds });
      link(pair.readable, pair.writable, { label: 'writable', how: HOW.otherSide, stillHolds });
      linkMethods(pair.writable, transformer, 'transform flush', stillHolds);
      return pair;
    },
  );
}

/** What a `TransformStream` does if it is given no `transform`. */
function passOn(chunk: unknown, controller: TransformStreamDefaultController): void {
  controller.enqueue(chunk);
}

function loseSightOf(stream: object | undefined): void {
  const queue = stream && queues.get(stream);
  if (queue) queue.isOutOfSight = true;
}

function noteEnded(owner: object | undefined): void {
  const queue = ownQueueOf(owner);
  if (queue) queue.hasEnded = true;
}

function noteCancelled(stream: object | undefined): void {
  noteEnded(stream);
  loseSightOf(stream);
}

function read(call: () => unknown, holder: object): unknown {
  const stream = locks.get(holder)?.stream;
  if (stream) queues.get(stream)?.noteRead();
  const promise = call();
  link(stream, promise, { label: 'read', how: HOW.waitingRead, ...whilePending(promise) });
  return promise;
}

function noteReaders(): void {
  const { prototype } = ReadableStream;
  patch(prototype, 'cancel', (call, stream: ReadableStream) => {
    if (!stream.locked) noteCancelled(stream);
    return call();
  });
  const cancel = (call: () => unknown, holder: object): unknown => {
    noteCancelled(locks.get(holder)?.stream);
    return call();
  };
  patch(ReadableStreamDefaultReader.prototype, 'read', read);
  patch(ReadableStreamDefaultReader.prototype, 'cancel', cancel);
  for (const method of ['values', Symbol.asyncIterator]) {
    patch<object, object>(prototype, method, (call, stream) => {
      const iterator = acquire(call, stream);
      patch(iterator, 'next', read);
      patch(iterator, 'return', (end, self) => cancel(() => release(end, self), self));
      return iterator;
    });
  }
}

function noteWriters(): void {
  // A chunk leaves the queue only once it has been written, which is when this promise settles.
  patch(WritableStreamDefaultWriter.prototype, 'write', (call, writer, [chunk]) => {
    const [promise, stream] = [call(), locks.get(writer)?.stream];
    const pending = whilePending(promise);
    link(stream, chunk, { label: 'queued', how: HOW.queuedChunk(thisLine()), ...pending });
    link(stream, promise, { label: 'write', how: HOW.waitingWrite, ...pending });
    return promise;
  });
}

function notePipes(): void {
  for (const method of ['pipeTo', 'pipeThrough']) {
    patch(ReadableStream.prototype, method, (call, source: ReadableStream, [target]) => {
      const result = call();
      loseSightOf(source);
      const destination = method === 'pipeTo' ? target : (target as TransformStream).writable;
      if (!isObject(destination)) return result;
      const details = {
        stillHolds: whileLocked(new WeakRef(source), new WeakRef(destination as WritableStream)),
        ...(method === 'pipeTo' && whilePending(result)),
      };
      link(source, destination, { label: 'pipe', how: HOW.pipedTo(thisLine()), ...details });
      link(destination, source, { label: 'pipe', how: HOW.pipedFrom(thisLine()), ...details });
      return result;
    });
  }
  patch<object, object[]>(ReadableStream.prototype, 'tee', (call, source) => {
    const queue = ownQueueOf(source);
    const waiting = queue?.waiting() ?? [];
    const streams = call();
    loseSightOf(source);
    if (!queue) return streams;
    for (const stream of streams) {
      const branch = new Branch(stream, queue);
      queues.set(stream, branch);
      queue.branches.push(branch);
      for (const chunk of waiting) branch.owe(chunk);
    }
    return streams;
  });
}
