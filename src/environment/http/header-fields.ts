// The headers of a message that is yet to be sent.
import { Stream } from 'node:stream';
import { headersSent, requireHeaderValue, requireToken } from './errors.ts';
import { pairsOf } from './incoming-message.ts';

export type HeaderValue = string | number | readonly string[];
export type GivenHeaders = Record<string, HeaderValue> | HeaderValue[] | [string, HeaderValue][];

export class HeaderFields extends Stream {
  /** The start line and the headers as they will be sent, once that is settled. Libraries read this name. */
  _header: string | null = null;
  sendDate = false;
  // `stream.finished` knows a response by these names of Node's.
  _removedConnection = false;
  _removedContLen = false;
  _removedTE = false;
  /** The name as it was spelt and the value, by the name in lower case. */
  readonly #fields = new Map<string, [string, HeaderValue]>();

  get headersSent(): boolean {
    return this._header !== null;
  }

  setHeader(name: string, value: HeaderValue): this {
    if (this._header) throw headersSent('set');
    requireToken(name);
    requireHeaderValue(name, value);
    this.#fields.set(name.toLowerCase(), [name, value]);
    return this;
  }

  setHeaders(headers: Headers | Map<string, HeaderValue>): this {
    if (this._header) throw headersSent('set');
    const cookies: string[] = [];
    for (const [name, value] of headers) {
      if (name === 'set-cookie') cookies.push(...[value].flat().map(String));
      else this.setHeader(name, value);
    }
    return cookies.length > 0 ? this.setHeader('set-cookie', cookies) : this;
  }

  appendHeader(name: string, value: HeaderValue): this {
    if (this._header) throw headersSent('append');
    requireToken(name);
    requireHeaderValue(name, value);
    const field = this.#fields.get(name.toLowerCase());
    if (!field) return this.setHeader(name, value);
    field[1] = [field[1], value].flat() as string[];
    return this;
  }

  getHeader(name: string): HeaderValue | undefined {
    return this.#fields.get(name.toLowerCase())?.[1];
  }

  getHeaderNames(): string[] {
    return [...this.#fields.keys()];
  }

  getRawHeaderNames(): string[] {
    return this._fields().map(([name]) => name);
  }

  getHeaders(): Record<string, HeaderValue> {
    const entries = [...this.#fields].map(([key, [, value]]) => [key, value]);
    return Object.assign(Object.create(null), Object.fromEntries(entries));
  }

  hasHeader(name: string): boolean {
    return this.#fields.has(name.toLowerCase());
  }

  removeHeader(name: string): void {
    if (this._header) throw headersSent('remove');
    const key = name.toLowerCase();
    if (key === 'connection') this._removedConnection = true;
    if (key === 'content-length') this._removedContLen = true;
    if (key === 'transfer-encoding') this._removedTE = true;
    if (key === 'date') this.sendDate = false;
    this.#fields.delete(key);
  }

  protected _fields(): [string, HeaderValue][] {
    return [...this.#fields.values()];
  }
}

/** One line for each value, but for a request's cookies, which share theirs. */
export function linesOf(fields: readonly [string, HeaderValue][]): string {
  const lines = fields.flatMap(([name, value]) => {
    const values = [value].flat();
    const sent = name.toLowerCase() === 'cookie' ? [values.join('; ')] : values;
    return sent.map((each) => `${name}: ${each}\r\n`);
  });
  return lines.join('');
}

/** Headers may come as an object, as pairs, or as names and values by turns. */
export function fieldsOf(headers: GivenHeaders = {}): [string, HeaderValue][] {
  let fields = Object.entries(headers ?? {}) as [string, HeaderValue][];
  if (Array.isArray(headers)) {
    fields = (Array.isArray(headers[0]) ? headers : pairsOf<unknown>(headers)) as typeof fields;
  }
  for (const [name, value] of fields) {
    requireToken(name);
    requireHeaderValue(name, value);
  }
  return fields;
}
