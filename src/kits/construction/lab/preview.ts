// Looks at values without running any of the program's code: no getter, proxy trap or `toString`.
import { host } from '../../../runtime/host.ts';

const ITEMS_SHOWN = 4;
const LONGEST_TEXT = 60;

/** The object and its prototypes, as far as the first proxy. */
export function lineage(object: object): object[] {
  const found: object[] = [];
  for (let next = object; next && !host().isProxy?.(next); next = Object.getPrototypeOf(next)) {
    found.push(next);
  }
  return found;
}

export function findProperty(
  object: object,
  key: string,
): { holder: object; descriptor: PropertyDescriptor } | undefined {
  for (const holder of lineage(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return { holder, descriptor };
  }
  return undefined;
}

function textProperty(object: unknown, key: string): string {
  const value = isObject(object) && findProperty(object, key)?.descriptor.value;
  return typeof value === 'string' ? value : '';
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function previewProperty(descriptor: PropertyDescriptor, nested = false): string {
  return 'value' in descriptor ? preview(descriptor.value, nested) : '(getter)';
}

export function preview(value: unknown, nested = false): string {
  if (!isObject(value)) {
    const isLong = typeof value === 'string' && value.length > LONGEST_TEXT;
    return host().inspect(isLong ? `${value.slice(0, LONGEST_TEXT)}…` : value);
  }
  if (host().isProxy?.(value)) return 'Proxy';
  if (typeof value === 'function') return `function ${textProperty(value, 'name')}`.trim();

  const name = textProperty(findProperty(value, 'constructor')?.descriptor.value, 'name');
  if (nested) return name || 'Object';
  if (Array.isArray(value)) {
    const items = list(value.length, (index) =>
      previewProperty(Object.getOwnPropertyDescriptor(value, index) ?? { value: undefined }, true),
    );
    return `[${items}]`;
  }
  const size = sizeOf(value);
  if (size !== undefined) return `${name}(${size})`;

  const keys = ArrayBuffer.isView(value) ? [] : Object.keys(value);
  const entries = list(keys.length, (index) => {
    const key = keys[index] ?? '';
    return `${key}: ${previewProperty(Object.getOwnPropertyDescriptor(value, key) ?? {}, true)}`;
  });
  return `${name === 'Object' ? '' : name} {${entries && ` ${entries} `}}`.trim();
}

export function previewThrown(thrown: unknown): string {
  const message = textProperty(thrown, 'message').slice(0, 300);
  return message ? `${textProperty(thrown, 'name') || 'Error'}: ${message}` : preview(thrown);
}

function list(length: number, itemAt: (index: number) => string): string {
  const items = Array.from({ length: Math.min(length, ITEMS_SHOWN) }, (_, index) => itemAt(index));
  return [...items, ...(length > ITEMS_SHOWN ? [`… ${length - ITEMS_SHOWN} more`] : [])].join(', ');
}

function sizeOf(value: object): number | undefined {
  for (const { prototype } of [Map, Set]) {
    try {
      return Reflect.get(prototype, 'size', value);
    } catch {
      // The built-in getter refuses anything but its own kind.
    }
  }
  return undefined;
}
