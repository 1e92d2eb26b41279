import type { SourceLine } from '../events.ts';
import { IMPORTS_PARAMETER, isLabModule } from '../program.ts';
import type { LoadedModule } from './loader.ts';
import { rewriteOwnStacks } from './own-stacks.ts';

const FRAMES_SHOWN = 6;
const ENGINE_FRAME = /(data:text\/javascript;n=\d+|(?:blob|lab):\S+?)(?:,\S*?)?:(\d+):(\d+)/g;
const READER_FRAME = /^ {4}at (.+\.m?[jt]s):(\d+)$/m;

/** Rewrites stack traces to the reader's TypeScript files and lines, alike on every engine. */
export class StackTraces {
  readonly #byUrl = new Map<string, LoadedModule>();

  add(modules: readonly LoadedModule[]): void {
    for (const module of modules) if (!isLabModule(module.id)) this.#byUrl.set(module.url, module);
  }

  /** Makes `error.stack` itself give the rewritten trace, so that logging an error does too. */
  install(): void {
    // V8 counts the frames of lab/* and the loader too, which are dropped.
    Error.stackTraceLimit = 40;
    Error.prepareStackTrace = (error, frames) => this.#format(error, frames.join('\n'));

    // WebKit has no such hook, and gives each error its own `stack` and `line`.
    if ('line' in new Error())
      return rewriteOwnStacks((error, stack) => this.#format(error, stack));

    // Nor has Firefox, but `stack` is an accessor there.
    const native = Object.getOwnPropertyDescriptor(Error.prototype, 'stack');
    if (!native?.get) return;
    const format = (error: Error): string => this.#format(error, native.get?.call(error));
    Object.defineProperty(Error.prototype, 'stack', {
      ...native,
      get(this: Error) {
        return format(this);
      },
    });
  }

  /** The rewritten trace, even where `install` found no hook. */
  of(error: Error): string {
    const stack = String(error.stack ?? '');
    return READER_FRAME.test(stack) ? stack : this.#format(error, stack);
  }

  callerLine(): SourceLine | undefined {
    const [, file, line] = READER_FRAME.exec(this.of(new Error())) ?? [];
    return file ? { file, line: Number(line) } : undefined;
  }

  #format(error: Error, engineStack: string): string {
    const frames: string[] = [];
    for (const [, url = '', line, column] of engineStack.matchAll(ENGINE_FRAME)) {
      const module = this.#byUrl.get(url);
      const found = module && sourceLine(module.compiled.lines, Number(line), Number(column) - 1);
      const frame = `    at ${module?.id}:${found}`;
      if (found && frame !== frames.at(-1)) frames.push(frame);
    }
    const heading = withoutLoaderNames(Error.prototype.toString.call(error));
    return [heading, ...frames.slice(0, FRAMES_SHOWN)].join('\n');
  }
}

function sourceLine(lines: number[], line: number, column: number): number | undefined {
  let found: number | undefined;
  for (let index = 0; index < lines.length; index += 3) {
    const [startLine = 0, startColumn = 0, source] = lines.slice(index, index + 3);
    if (startLine > line || (startLine === line && startColumn > column)) break;
    found = source;
  }
  return found;
}

/** Engines quote the failing expression, in which an imported name has become a property read. */
function withoutLoaderNames(message: string): string {
  return message
    .replace(new RegExp(`\\(0 ?, ?${IMPORTS_PARAMETER}\\.([\\w$]+)\\)`, 'g'), '$1')
    .replaceAll(`${IMPORTS_PARAMETER}.`, '');
}
