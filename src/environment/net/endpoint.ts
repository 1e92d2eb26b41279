import { lacks } from '../missing.ts';

export interface Endpoint {
  port?: unknown;
  host?: string;
  signal?: AbortSignal;
  callback?: () => void;
}

/** Reads the arguments of `listen` or `connect`, in any of their forms. */
export function endpointOf(values: unknown[]): Endpoint {
  const callback = values.find((value) => typeof value === 'function') as Endpoint['callback'];
  const [first, second] = values.filter((value) => typeof value !== 'function');
  const options: Endpoint & { path?: string } =
    typeof first === 'object' && first
      ? first
      : { port: first, host: typeof second === 'string' ? second : undefined };
  const isPath =
    typeof first === 'string'
      ? Number.isNaN(Number(first))
      : !!options.path && options.port === undefined;
  if (isPath) throw lacks('sockets that are named by a path');
  return { ...options, callback };
}
