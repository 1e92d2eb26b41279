// A browser keeps these objects' contents behind getters, so they would all print as empty.
import type { InspectOptions } from 'node-inspect-extracted';
import { define } from '../../runtime/core/patch.ts';
import { INSPECT, realm } from '../realm.ts';

/** The getters that Node prints, in its order. */
const SHOWN: Record<string, string> = {
  AbortController: 'signal',
  AbortSignal: 'aborted',
  Blob: 'size type',
  BroadcastChannel: 'name',
  CustomEvent: 'type defaultPrevented cancelable timeStamp',
  Event: 'type defaultPrevented cancelable timeStamp',
  File: 'size type name lastModified',
  ReadableStream: 'locked',
  Request:
    'method url headers destination referrer referrerPolicy mode credentials cache redirect integrity keepalive isReloadNavigation isHistoryNavigation signal',
  Response: 'status statusText headers body bodyUsed ok redirected type url',
  TextDecoder: 'encoding fatal ignoreBOM',
  TextEncoder: 'encoding',
  TransformStream: 'readable writable',
  URL: 'href origin protocol username password host hostname port pathname search searchParams hash',
  WritableStream: 'locked',
};

export function describePlatformObjects(): void {
  // On Node they describe themselves.
  if (!realm.platform.work) return;
  for (const [type, names] of Object.entries(SHOWN)) {
    describe<Record<string, unknown>>(type, (value) =>
      standIn(
        value,
        names.split(' ').flatMap((name) => (name in value ? [[name, value[name]]] : [])),
      ),
    );
  }
  describe<Headers>('Headers', (headers, _depth, options) => {
    const entries = [...headers.keys()].map((name) => [name, headers.get(name)]);
    return `Headers ${realm.inspect(Object.fromEntries(entries), options)}`;
  });
  describe<FormData>('FormData', (form) =>
    standIn(
      form,
      [...form.keys()].map((name) => [
        name,
        form.getAll(name).length > 1 ? form.getAll(name) : form.get(name),
      ]),
    ));
  describe<URLSearchParams>('URLSearchParams', describeSearchParams);

  const searchIterator = Object.getPrototypeOf(new URLSearchParams().keys());
  define(searchIterator, INSPECT, () => 'URLSearchParams Iterator { <unknown> }');
}

function describe<Value>(
  type: string,
  show: (value: Value, depth: number, options: InspectOptions) => unknown,
): void {
  const prototype = Reflect.get(globalThis, type)?.prototype;
  if (!prototype) return;
  define(prototype, INSPECT, function (this: Value, depth: number, options: InspectOptions) {
    try {
      return show(this, depth, options);
    } catch {
      // It has the prototype, but is not the real thing.
      return this;
    }
  });
}

/** A plain object with these properties, of a class with the same name as that of `value`. */
function standIn(value: object, entries: unknown[][]): object {
  const type = Object.defineProperty(class {}, 'name', { value: value.constructor.name });
  return Object.setPrototypeOf(Object.fromEntries(entries), type.prototype);
}

function describeSearchParams(
  params: URLSearchParams,
  depth: number,
  { breakLength = 80 }: InspectOptions,
): string {
  if (depth < 0) return '[Object]';
  const pairs = [...params].map((pair) => pair.map((text) => realm.inspect(text)).join(' => '));
  const { name } = params.constructor;
  if (pairs.length === 0) return `${name} {}`;
  const line = pairs.join(', ');
  return line.length > breakLength
    ? `${name} {\n  ${pairs.join(',\n  ')} }`
    : `${name} { ${line} }`;
}
