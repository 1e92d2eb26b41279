import { Buffer } from 'node:buffer';
import { addAbortSignal, type Stream } from 'node:stream';
import { Agent, globalAgent, type Borrower } from './agent.ts';
import { connectionReset, failure, requireToken } from './errors.ts';
import { fieldsOf } from './header-fields.ts';
import { IncomingMessage, receiveBody, receiveEnd, receiveHead } from './incoming-message.ts';
import type { Socket } from './net.ts';
import { OutgoingMessage } from './outgoing-message.ts';
import { Parser, type Head } from './parser.ts';
import { requestOptionsOf } from './request-options.ts';

/** How long a connection is kept if the server does not say, and how much sooner than the server it is closed. */
const [IDLE_MS, MARGIN_MS] = [5000, 1000];

export class ClientRequest extends OutgoingMessage {
  readonly agent: Agent;
  readonly method: string;
  readonly protocol = 'http:';
  readonly host: string;
  path: string;
  res: IncomingMessage | null = null;
  aborted = false;
  reusedSocket = false;
  readonly #borrower: Borrower;
  #hasFailed = false;
  #stopListening: (() => void) | undefined;

  constructor(...values: unknown[]) {
    super();
    const options = requestOptionsOf(values);
    const { host, port, path, headers, auth, signal, timeout, callback } = options;
    this.agent = options.agent === false ? new Agent() : (options.agent ?? globalAgent);
    requireToken(options.method, 'Method');
    [this.method, this.host, this.path] = [options.method.toUpperCase(), host, path];
    this.useChunkedEncodingByDefault = !/^(GET|HEAD|DELETE|OPTIONS|TRACE|CONNECT)$/.test(
      this.method,
    );
    this.shouldKeepAlive = this.agent.keepAlive || Number.isFinite(this.agent.maxSockets);
    if (signal) addAbortSignal(signal, this as unknown as Stream);
    if (callback) this.once('response', callback);
    if (timeout) this.setTimeout(timeout);

    for (const field of fieldsOf(headers)) {
      this[Array.isArray(headers) ? 'appendHeader' : 'setHeader'](...field);
    }
    const name = host.includes(':') ? `[${host}]` : host;
    if (!this.hasHeader('host')) this.setHeader('Host', port === 80 ? name : `${name}:${port}`);
    if (auth && !this.hasHeader('authorization')) {
      this.setHeader('Authorization', `Basic ${Buffer.from(auth).toString('base64')}`);
    }
    if (this.hasHeader('expect')) this.flushHeaders();

    const onSocket: Borrower['onSocket'] = (socket, isReused) => {
      this.reusedSocket = isReused;
      process.nextTick(() => this.#use(socket));
    };
    this.agent.addRequest((this.#borrower = { host, port, onSocket }));
  }

  abort(): void {
    if (!this.aborted) process.nextTick(() => this.emit('abort'));
    this.aborted = true;
    this.destroy();
  }

  override destroy(error?: Error): this {
    if (this.destroyed) return this;
    this.destroyed = true;
    this.errored = error ?? null;
    this.res?._dump();
    this.socket?.destroy(error);
    return this;
  }

  setNoDelay(): void {
    this._withSocket((socket) => socket.setNoDelay());
  }

  setSocketKeepAlive(): void {
    this._withSocket((socket) => socket.setKeepAlive());
  }

  _implicitHeader(): void {
    this._storeHeader(`${this.method} ${this.path} HTTP/1.1`, this._fields(), true);
  }

  #use(socket: Socket): void {
    if (this.destroyed) {
      if (this.errored || !this.aborted)
        this.#fail(this.errored ?? connectionReset('socket hang up'));
      socket.destroy();
      return this._close();
    }
    this.socket = socket;
    const parser = new Parser('response', {
      onHead: (head) => this.#begin(socket, head),
      onBody: (chunk) => {
        if (this.res) receiveBody(this.res, chunk);
        return true;
      },
      onEnd: (trailers) => this.res && receiveEnd(this.res, trailers),
    });
    const hangUp = (): void => {
      parser.finish();
      if (!this.res) this.#fail(connectionReset('socket hang up'));
    };
    const listeners = Object.entries({
      data: (bytes: Buffer) => {
        const error = parser.read(bytes);
        // What follows a whole response, such as more than its length allows, only ends the connection.
        if (error) socket.destroy(this.res?.complete ? undefined : error);
      },
      end: () => {
        hangUp();
        socket.destroy();
      },
      error: (error: Error) => this.#fail(error),
      drain: () => this._drained(),
      timeout: () => [this, this.res].forEach((each) => each?.emit('timeout')),
      close: () => {
        if (this.res && !this.res.complete) this.res.destroy(connectionReset('aborted'));
        if (!this.res) hangUp();
        this._close();
      },
    });
    for (const [name, listener] of listeners) socket.on(name, listener);
    this.#stopListening = () => listeners.forEach(([name, listener]) => socket.off(name, listener));
    this.emit('socket', socket);
    this._flush();
  }

  #fail(error: Error): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    this.emit('error', error);
  }

  #begin(socket: Socket, head: Head): boolean {
    const [statusCode, statusMessage] = [Number(head.start[0]), head.start[1]];
    if (this.res) {
      socket.destroy(failure('HPE_INVALID_CONSTANT', 'Parse Error: A second response came'));
      return false;
    }
    const response = Object.assign(new IncomingMessage(socket), { statusCode, statusMessage });
    receiveHead(response, head);
    if (statusCode < 200) {
      if (statusCode === 100) this.emit('continue');
      const { httpVersion, headers, rawHeaders } = response;
      this.emit('information', { statusCode, statusMessage, httpVersion, headers, rawHeaders });
      return false;
    }
    this.shouldKeepAlive &&= head.keepsAlive;
    this.res = Object.assign(response, { req: this });
    response.on('end', () => {
      if (!this.shouldKeepAlive) socket.destroySoon();
      else if (this.writableFinished) this.#release(socket, response);
      else this.once('finish', () => this.#release(socket, response));
    });
    if (this.aborted || !this.emit('response', response)) response._dump();
    return this.method !== 'HEAD' && statusCode !== 204 && statusCode !== 304;
  }

  #release(socket: Socket, response: IncomingMessage): void {
    if (socket.destroyed) return;
    const [, seconds] = /^timeout=(\d+)/.exec(`${response.headers['keep-alive']}`) ?? [];
    const idleMs = Math.min(IDLE_MS, seconds ? Number(seconds) * 1000 - MARGIN_MS : IDLE_MS);
    this.#stopListening?.();
    this.destroyed = true;
    response.socket = null;
    process.nextTick(() => {
      this._close();
      this.agent.release(this.#borrower, socket, idleMs);
    });
  }
}
