// One end of a connection inside the program. What is written arrives on a later turn of the event loop.
import { AsyncResource } from 'node:async_hooks';
import { Buffer } from 'node:buffer';
import { Duplex } from 'node:stream';
import { innerTimer } from '../../runtime/host.ts';
import { withCode } from '../node/errors.ts';
import { requirePort, systemError, type Address } from './addresses.ts';
import { endpointOf } from './endpoint.ts';
import { setHeld, startHousekeeping } from './open-handles.ts';
import { routeTo } from './ports.ts';

/** About what an operating system takes from a writer before it makes that writer wait. */
const IN_TRANSIT_BYTES = 2 * 1024 * 1024;
const READ_BYTES = 64 * 1024;
// Taken now, so that a program which replaces them does not stop its own network.
const { setImmediate, setTimeout, clearTimeout } = globalThis;

type Done = (error?: Error | null) => void;

/** What a server is handed: it makes its own end, and `join` connects the two. */
export type Caller = { join(socket: Socket): void };

export class Socket extends Duplex {
  connecting = false;
  bytesRead = 0;
  bytesWritten = 0;
  timeout: number | undefined;
  #local: Address | undefined;
  #remote: Address | undefined;
  #peer: Socket | undefined;
  /** As on Node, a socket's events run in the async context in which it was opened. */
  #context = new AsyncResource('TCPWRAP');
  #inbox: Buffer[] = [];
  #inboxBytes = 0;
  /** How the peer has ended its side, which this end learns once it has read all that came before. */
  #ending: 'closed' | 'reset' | 'known' | undefined;
  #wantsData = true;
  #isScheduled = false;
  #isReferenced = true;
  /** Goes on with a write that waits for the connection, or for the peer to read. */
  #blocked: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #cancelIdleClose: (() => void) | undefined;

  constructor({
    allowHalfOpen = false,
    signal,
  }: { allowHalfOpen?: boolean; signal?: AbortSignal } = {}) {
    super({ allowHalfOpen, signal, emitClose: false });
  }

  get pending(): boolean {
    return !this.#peer || this.destroyed;
  }

  /** The peer has ended its side, though this end may not have heard yet. */
  get isAbandoned(): boolean {
    return this.#ending !== undefined;
  }

  get readyState(): string {
    if (this.connecting) return 'opening';
    if (this.readable) return this.writable ? 'open' : 'readOnly';
    return this.writable ? 'writeOnly' : 'closed';
  }

  static {
    for (const part of ['Address', 'Family', 'Port']) {
      const key = part.toLowerCase() as keyof Address;
      Object.defineProperties(this.prototype, {
        [`local${part}`]: {
          get(this: Socket) {
            return this.#local?.[key];
          },
        },
        [`remote${part}`]: {
          get(this: Socket) {
            return this.#remote?.[key];
          },
        },
      });
    }
  }

  address(): Partial<Address> {
    return { ...this.#local };
  }

  connect(...values: unknown[]): this {
    const { port, host, callback } = endpointOf(values);
    const number = requirePort(port, 'Port');
    if (callback) this.once('connect', callback);
    this.connecting = true;
    this.takeContext();
    setImmediate(innerTimer(() => this.destroyed || this.#dial(host ?? 'localhost', number)));
    return this;
  }

  setTimeout(delay: number, callback?: () => void): this {
    if (this.destroyed) return this;
    this.timeout = delay;
    clearTimeout(this.#timer);
    const ring = innerTimer(() => this.emit('timeout'));
    this.#timer = delay > 0 ? setTimeout(ring, delay).unref() : undefined;
    if (callback && delay > 0) this.once('timeout', callback);
    else if (callback) this.off('timeout', callback);
    return this;
  }

  /** For HTTP's connections that are kept alive. No `delay` takes it back. */
  closeIfIdleFor(delay?: number): void {
    this.#cancelIdleClose?.();
    this.#cancelIdleClose = delay ? startHousekeeping(() => this.destroy(), delay) : undefined;
  }

  /** Moves its events to the current async context, as when a connection is used again. */
  takeContext(): void {
    this.#context = new AsyncResource('TCPWRAP');
  }

  /** Nothing is ever delayed or lost here, so these two have nothing to change. */
  setNoDelay(): this {
    return this;
  }

  setKeepAlive(): this {
    return this;
  }

  ref(): this {
    return this.#setReferenced(true);
  }

  unref(): this {
    return this.#setReferenced(false);
  }

  destroySoon(): void {
    if (this.writable) this.end();
    if (this.writableFinished) this.destroy();
    else this.once('finish', () => this.destroy());
  }

  resetAndDestroy(): this {
    if (this.#peer) this.#peer.#hear('reset');
    return this.destroy();
  }

  override _read(): void {
    this.#wantsData = true;
    this.#schedule();
  }

  override _write(chunk: Buffer, encoding: string, done: Done): void {
    const peer = this.#peer;
    if (!peer) {
      if (this.connecting) this.#blocked = () => this._write(chunk, encoding, done);
      else done(withCode(new Error('Socket is closed'), 'ERR_SOCKET_CLOSED'));
      return;
    }
    this.#timer?.refresh();
    this.bytesWritten += chunk.length;
    if (peer.destroyed) this.#hear('reset');
    else if (chunk.length > 0) {
      // A copy, since the writer may use its buffer again.
      peer.#inbox.push(Buffer.from(chunk));
      peer.#inboxBytes += chunk.length;
      peer.#schedule();
    }
    if (peer.#inboxBytes > IN_TRANSIT_BYTES) this.#blocked = done;
    else done();
  }

  override _writev(chunks: { chunk: Buffer }[], done: Done): void {
    this._write(Buffer.concat(chunks.map(({ chunk }) => chunk)), 'buffer', done);
  }

  override _final(done: Done): void {
    if (this.connecting) return void this.once('connect', () => this._final(done));
    if (this.#peer) this.#peer.#hear('closed');
    setImmediate(innerTimer(() => done()));
  }

  override _destroy(error: Error | null, done: Done): void {
    this.connecting = false;
    clearTimeout(this.#timer);
    this.closeIfIdleFor();
    setHeld(this, false);
    // As in TCP, to close with data unread is to reset the connection.
    if (this.#peer) this.#peer.#hear(this.#inboxBytes > 0 ? 'reset' : 'closed');
    [this.#inbox, this.#inboxBytes] = [[], 0];
    done(error);
    this.#later(() => this.emit('close', !!error));
  }

  #dial(host: string, port: number): void {
    const route = routeTo<Caller>(host, port);
    if (route instanceof Error) return void this.destroy(route);
    const { server, local, remote, seen } = route;
    server.accept({
      join: (other) => {
        this.#open(other, local, remote);
        other.#open(this, seen(remote), seen(local));
      },
    });
    this.connecting = false;
    if (this.destroyed) return;
    this.emit('connect');
    this.emit('ready');
    this.#unblock();
  }

  #open(peer: Socket, local: Address, remote: Address): void {
    [this.#peer, this.#local, this.#remote] = [peer, local, remote];
    setHeld(this, this.#isReferenced);
  }

  #setReferenced(isReferenced: boolean): this {
    this.#isReferenced = isReferenced;
    setHeld(this, isReferenced && !this.pending);
    return this;
  }

  #hear(ending: 'closed' | 'reset'): void {
    if (ending === 'reset' || !this.#ending) this.#ending = ending;
    this.#schedule();
  }

  #unblock(): void {
    const blocked = this.#blocked;
    this.#blocked = undefined;
    blocked?.();
  }

  #later(callback: () => void): void {
    this.#context.runInAsyncScope(() => setImmediate(innerTimer(callback)));
  }

  #schedule(): void {
    if (this.#isScheduled || this.destroyed) return;
    this.#isScheduled = true;
    this.#later(() => {
      this.#isScheduled = false;
      if (!this.destroyed) this.#context.runInAsyncScope(() => this.#receive());
    });
  }

  #receive(): void {
    if (this.#inboxBytes > 0 && this.#wantsData) {
      const first = this.#inbox[0] as Buffer;
      const all =
        first.length < READ_BYTES
          ? Buffer.concat(this.#inbox.splice(0))
          : (this.#inbox.shift() as Buffer);
      if (all.length > READ_BYTES) this.#inbox.unshift(all.subarray(READ_BYTES));
      const chunk = all.subarray(0, READ_BYTES);
      this.#inboxBytes -= chunk.length;
      this.bytesRead += chunk.length;
      this.#timer?.refresh();
      const peer = this.#peer as Socket;
      if (peer.#blocked && this.#inboxBytes <= IN_TRANSIT_BYTES) peer.#later(() => peer.#unblock());
      if (this.#inboxBytes > 0 || this.#ending) this.#schedule();
      this.#wantsData = this.push(chunk);
    } else if (this.#ending === 'reset') {
      this.destroy(systemError('read', 'ECONNRESET'));
    } else if (this.#ending === 'closed' && this.#inboxBytes === 0) {
      this.#ending = 'known';
      this.push(null);
      // Without this, `end` would wait for a reader.
      this.read(0);
    }
  }
}
