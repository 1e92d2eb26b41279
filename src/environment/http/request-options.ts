import { lacks } from '../missing.ts';
import type { Agent } from './agent.ts';
import { failure } from './errors.ts';
import type { GivenHeaders } from './header-fields.ts';

export interface RequestOptions {
  method: string;
  host: string;
  port: number;
  path: string;
  headers?: GivenHeaders;
  auth?: string;
  agent?: Agent | false;
  signal?: AbortSignal;
  timeout?: number;
  callback?: () => void;
}

/** Reads the arguments of `http.request`: a URL, options or both, and then perhaps a listener. */
export function requestOptionsOf(values: unknown[]): RequestOptions {
  const callback = values.find((value) => typeof value === 'function');
  const [first, second] = values.filter((value) => typeof value !== 'function');
  const isUrl = typeof first === 'string' || first instanceof URL;
  const given = isUrl ? { ...partsOf(new URL(first)), ...Object(second) } : Object(first);

  const { protocol = 'http:', hostname, host, port, path, method } = given;
  if (protocol !== 'http:') {
    const message = `Protocol "${protocol}" not supported. Expected "http:"`;
    throw failure('ERR_INVALID_PROTOCOL', message, TypeError);
  }
  if (path && /[^\u0021-\u00ff]/.test(path)) {
    const message = 'Request path contains unescaped characters';
    throw failure('ERR_UNESCAPED_CHARACTERS', message, TypeError);
  }
  for (const name of ['socketPath', 'createConnection']) {
    if (given[name]) throw lacks(`the option ${name} of http.request`);
  }
  return {
    ...given,
    method: method || 'GET',
    host: hostname || host || 'localhost',
    port: Number(port) || 80,
    path: path || '/',
    callback,
  };
}

function partsOf({ protocol, hostname, port, pathname, search, username, password }: URL): object {
  return {
    protocol,
    hostname: hostname.replace(/^\[|\]$/g, ''),
    port,
    path: pathname + search,
    auth: username || password ? decodeURIComponent(`${username}:${password}`) : undefined,
  };
}
