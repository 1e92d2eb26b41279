import { STATUS_CODES } from './constants.ts';
import { failure, headersSent, NOT_IN_A_HEADER } from './errors.ts';
import { fieldsOf, linesOf, type GivenHeaders, type HeaderValue } from './header-fields.ts';
import type { IncomingMessage } from './incoming-message.ts';
import type { Socket } from './net.ts';
import { latin1, OutgoingMessage } from './outgoing-message.ts';

export class ServerResponse extends OutgoingMessage {
  req: IncomingMessage;
  statusCode = 200;
  statusMessage: string | undefined;
  override sendDate = true;
  /** `stream.finished` knows a response by this name of Node's. */
  _sent100 = false;
  readonly #onSocketClose = (): void => this._close();

  constructor(request: IncomingMessage) {
    super();
    this.req = request;
    this._hasBody = request.method !== 'HEAD';
    if (request.httpVersion === '1.0') this.useChunkedEncodingByDefault = false;
  }

  writeHead(status: number, reason?: string | GivenHeaders, headers?: GivenHeaders): this {
    if (this._header) throw headersSent('write');
    const code = status | 0;
    if (code < 100 || code > 999) {
      throw failure('ERR_HTTP_INVALID_STATUS_CODE', `Invalid status code: ${status}`, RangeError);
    }
    if (typeof reason === 'string') this.statusMessage = reason;
    else {
      this.statusMessage ||= STATUS_CODES[code] ?? 'unknown';
      headers ??= reason;
    }
    this.statusCode = code;

    const given = fieldsOf(headers);
    // As on Node, `getHeader` sees these only if some other header was set first.
    const isMerged = this._fields().length > 0;
    if (isMerged) {
      if (Array.isArray(headers)) for (const [name] of given) this.removeHeader(name);
      for (const field of given)
        this[Array.isArray(headers) ? 'appendHeader' : 'setHeader'](...field);
    }
    if (NOT_IN_A_HEADER.test(this.statusMessage)) {
      throw failure('ERR_INVALID_CHAR', 'Invalid character in statusMessage', TypeError);
    }
    if (code === 204 || code === 304 || code < 200) this._hasBody = false;
    this._storeHeader(`HTTP/1.1 ${code} ${this.statusMessage}`, isMerged ? this._fields() : given);
    return this;
  }

  writeContinue(callback?: () => void): void {
    this._sent100 = true;
    this._writeRaw(latin1('HTTP/1.1 100 Continue\r\n\r\n'), callback);
  }

  writeProcessing(callback?: () => void): void {
    this._writeRaw(latin1('HTTP/1.1 102 Processing\r\n\r\n'), callback);
  }

  writeEarlyHints({ link, ...hints }: Record<string, HeaderValue>, callback?: () => void): void {
    if (!link) return;
    const lines = linesOf([['Link', [link].flat().join(', ')], ...Object.entries(hints)]);
    this._writeRaw(latin1(`HTTP/1.1 103 Early Hints\r\n${lines}\r\n`), callback);
  }

  assignSocket(socket: Socket): void {
    Object.assign(socket, { _httpMessage: this }).on('close', this.#onSocketClose);
    this.socket = socket;
    this.emit('socket', socket);
    this._flush();
  }

  detachSocket(socket: Socket): void {
    Object.assign(socket, { _httpMessage: null }).off('close', this.#onSocketClose);
    this.socket = null;
  }

  _implicitHeader(): void {
    this.writeHead(this.statusCode);
  }
}
