import { HOW } from '../wording.ts';
import { isObject, link } from './links.ts';

type Controller = { readonly desiredSize: number | null };

/** Sizes may be fractions, whose sums are not exact. */
const ROUNDING = 1e-6;

/**
 * What a readable stream's queue holds. No script can read the queue, but chunks leave it in order,
 * and its controller gives their total size. So what is left is the last chunks that add up to that.
 */
export class StreamQueue {
  controller: Controller | undefined;
  /** It has been closed or cancelled, though it may still have chunks to give. */
  hasEnded = false;
  /** False where a pipe could cancel the stream unnoticed. */
  hearsCancel = true;
  /** It has been cancelled, or is read by something whose reads are not counted here. */
  isOutOfSight = false;
  /** The streams that `tee` made of this one. */
  readonly branches: Branch[] = [];
  readonly #highWaterMark: number;
  readonly #chunks: { chunk: WeakRef<object> | undefined; sizeBefore: number }[] = [];
  #size = 0;
  #taken = 0;

  constructor(highWaterMark: number) {
    this.#highWaterMark = highWaterMark;
  }

  get hasFailed(): boolean {
    return (this.controller?.desiredSize ?? null) === null;
  }

  /** A chunk is about to join the queue. Gives the test of whether it is still there. */
  add(chunk: unknown, size: number): () => boolean {
    const sizeBefore = this.#size;
    this.#size += size;
    this.#chunks.push({ chunk: isObject(chunk) ? new WeakRef(chunk) : undefined, sizeBefore });
    return this.#testOf(sizeBefore, size);
  }

  noteRead(): void {
    if (this.#taken < this.#chunks.length) this.#taken++;
  }

  /** Oldest first. A primitive is `undefined`. */
  waiting(): (object | undefined)[] {
    return this.#chunks
      .filter(({ sizeBefore }) => this.#has(sizeBefore))
      .map(({ chunk }) => chunk?.deref());
  }

  /** Apart, so that the closure does not hold the chunk. */
  #testOf(sizeBefore: number, size: number): () => boolean {
    return () => size > 0 && this.#has(sizeBefore);
  }

  #has(sizeBefore: number): boolean {
    const desired = this.controller?.desiredSize ?? null;
    if (desired === null || this.#highWaterMark === Infinity) {
      const firstLeft = this.#chunks[this.#taken]?.sizeBefore ?? Infinity;
      return desired !== null && !this.isOutOfSight && sizeBefore >= firstLeft;
    }
    // A closed stream reports the same desired size as one whose queue is just full.
    const mayBeClosed = this.hasEnded || !this.hearsCancel;
    const mayBeEmpty = this.isOutOfSight || this.#taken === this.#chunks.length;
    if (desired === 0 && mayBeClosed && mayBeEmpty) return false;
    return this.#size - sizeBefore <= this.#highWaterMark - desired + ROUNDING;
  }
}

/** One of the two streams that `tee` gives. It is owed every chunk of its source that it has not read. */
export class Branch {
  isOutOfSight = false;
  readonly #stream: WeakRef<object>;
  readonly #source: WeakRef<StreamQueue>;
  #owed = 0;
  #taken = 0;

  constructor(stream: object, source: StreamQueue) {
    this.#stream = new WeakRef(stream);
    this.#source = new WeakRef(source);
  }

  owe(chunk: unknown): void {
    const stillHolds = this.#testOf(this.#owed++);
    link(this.#stream.deref(), chunk, { label: 'unread', how: HOW.branchChunk, stillHolds });
  }

  noteRead(): void {
    this.#taken++;
  }

  #testOf(index: number): () => boolean {
    return () => !this.isOutOfSight && index >= this.#taken && !this.#source.deref()?.hasFailed;
  }
}
