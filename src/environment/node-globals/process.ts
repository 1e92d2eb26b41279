import { host } from '../../runtime/host.ts';
import { EventEmitter } from '../node/emitter.ts';
import { requireFunction } from '../node/errors.ts';
import { realm } from '../realm.ts';
import type { EventLoop } from './event-loop.ts';

/** The parts of `process` that mean something in a worker. */
export function createProcess(loop: EventLoop): object {
  // Taken before `worker-scope/` hides it. It ends the run.
  const { close } = globalThis;
  const started = performance.now();
  const nanoseconds = (): bigint => BigInt(Math.round(performance.now() * 1e6));
  const [stdout, stderr] = [lineWriter('log'), lineWriter('error')];

  function end(code: number): void {
    process.emit('exit', code);
    process.removeAllListeners('exit');
    stdout.flush();
    stderr.flush();
  }

  const process = Object.assign(new EventEmitter(), {
    env: environment(),
    argv: ['node', 'main.ts'],
    pid: 1,
    platform: 'browser',
    versions: {},
    exitCode: undefined as number | undefined,
    stdout,
    stderr,
    cwd: () => '/',
    uptime: () => (performance.now() - started) / 1000,
    hrtime: Object.assign(
      ([seconds, nanos]: [number, number] = [0, 0]) => {
        const time = Number(nanoseconds()) - seconds * 1e9 - nanos;
        return [Math.floor(time / 1e9), time % 1e9];
      },
      { bigint: nanoseconds },
    ),
    nextTick(callback: (...values: unknown[]) => void, ...values: unknown[]): void {
      requireFunction(callback);
      loop.addTick(() => callback(...values));
    },
    emitWarning(warning: string | Error, options: string | { type?: string } = {}): void {
      const name = (typeof options === 'string' ? options : options.type) ?? 'Warning';
      const error =
        typeof warning === 'string' ? Object.assign(new Error(warning), { name }) : warning;
      loop.addTick(() => process.emit('warning', error));
    },
    memoryUsage(): never {
      throw new Error(
        "A browser does not tell a program its memory use: watch objects with 'lab/gc' instead.",
      );
    },
    exit(code?: number): never {
      const status = code ?? process.exitCode ?? 0;
      end(status);
      if (status)
        realm.render(() => ({ type: 'uncaught', text: `Node ended with code ${status}.` }));
      close();
      // The worker is ended from outside, and none of the program may run until it is.
      for (;;);
    },
  });
  process.on('warning', (warning) => console.warn(String(warning)));
  passOnUncaughtErrors(process);
  host().onIdle(() => {
    process.emit('beforeExit', process.exitCode ?? 0);
    host().onIdle(() => end(process.exitCode ?? 0));
  });
  return process;
}

function passOnUncaughtErrors(process: NodeJS.EventEmitter): void {
  const { uncaught } = realm;
  realm.uncaught = (error, kind, promise) => {
    try {
      if (kind === 'rejection' && process.emit('unhandledRejection', error, promise)) return;
      const origin = kind === 'rejection' ? 'unhandledRejection' : 'uncaughtException';
      if (process.emit('uncaughtException', error, origin)) return;
    } catch (thrownByListener) {
      return uncaught(thrownByListener, 'error');
    }
    uncaught(error, kind, promise);
  };
}

/** As on Node, whatever is stored becomes a string. */
function environment(): Record<string, string> {
  return new Proxy({}, { set: (target, name, value) => Reflect.set(target, name, `${value}`) });
}

/** The output is made of whole lines, so text waits for the end of its line. */
function lineWriter(level: 'log' | 'error'): { write(text: unknown): boolean; flush(): void } {
  let partial = '';
  const print = (text: string): void => realm.render(() => ({ type: 'console', level, text }));
  const flush = (): void => {
    const text = partial;
    partial = '';
    if (text) print(text);
  };
  // A line that is under way comes before whatever the console prints next.
  const { render } = realm;
  realm.render = (make) => {
    flush();
    render(make);
  };
  return {
    write(text) {
      const lines = (
        partial + (text instanceof Uint8Array ? new TextDecoder().decode(text) : text)
      ).split('\n');
      const rest = lines.pop() ?? '';
      partial = '';
      lines.forEach(print);
      partial = rest;
      return true;
    },
    flush,
  };
}
