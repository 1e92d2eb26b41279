import type { Compilation } from '../../compiler/compile.ts';
import { needsFullCompiler, type Files } from '../../compiler/files.ts';
import { downloadScript, localUrl } from '../../reader/download-script.ts';
import type { Modules } from '../../runtime/program.ts';
import type { Purpose } from '../../tracing/protocol.ts';
import smallUrl from './compiler.worker.ts?worker&url';
import fullUrl from './typescript.worker.ts?worker&url';

export type CompileRequest = { files: Files; purpose: Purpose | undefined } | { modules: Modules };

interface Compiler {
  worker: Worker;
  failure: Promise<never>;
}

const compilers = new Map<string, Compiler>();

let blobWorkersStart: Promise<boolean> | undefined;

/** A host's policy may refuse them. */
async function tryBlobWorker(): Promise<boolean> {
  const worker = new Worker(localUrl('postMessage(0);close()'));
  return new Promise((resolve) => {
    worker.onmessage = worker.onerror = ({ type }: Event) => resolve(type === 'message');
  });
}

/** Gives what starts a worker from these scripts, in order. In development the last imports the rest. */
export async function downloadWorker(...urls: string[]): Promise<() => Worker> {
  const last = urls.at(-1) ?? '';
  if (import.meta.env.DEV) return () => new Worker(last, { type: 'module' });
  // Tried during the download, so that the compiler can start as soon as it has come.
  if (origin !== 'null') blobWorkersStart ??= tryBlobWorker().catch(() => false);
  const scripts = await Promise.all(urls.map((url) => downloadScript(url)));
  if (origin === 'null') {
    // Embedded in a sandboxed frame, the page has no origin, and WebKit then starts workers only from
    // `data:` URLs, which Chromium limits to 2 MB. So the script goes in the first message.
    const script = await new Blob(scripts).text();
    return () => {
      const worker = dataWorker(
        'onmessage=(e)=>importScripts("data:text/javascript;charset=utf-8,"+encodeURIComponent(e.data))',
      );
      worker.postMessage(`${script}\n//# sourceURL=${last}`);
      return worker;
    };
  }
  if (await blobWorkersStart) return () => new Worker(localUrl(...scripts));
  const addresses = JSON.stringify(urls.map((url) => origin + url));
  return () =>
    urls.length === 1 ? new Worker(last) : dataWorker(`importScripts(...${addresses})`);
}

function dataWorker(script: string): Worker {
  return new Worker(`data:text/javascript,${encodeURIComponent(script)}`);
}

function watchCompiler(url: string, worker: Worker): Compiler {
  const failure = new Promise<never>((_resolve, reject) => {
    worker.onerror = ({ message = 'it did not start' }) => {
      worker.terminate();
      compilers.delete(url);
      reject(new Error(`in the compiler: ${message}`));
    };
  });
  compilers.set(url, { worker, failure });
  return { worker, failure };
}

async function startCompiler(url: string): Promise<Compiler> {
  const start = await downloadWorker(url);
  // Another request may have started it meanwhile.
  return compilers.get(url) ?? watchCompiler(url, start());
}

async function ask(url: string, request: CompileRequest): Promise<Compilation> {
  const { worker, failure } = compilers.get(url) ?? (await startCompiler(url));
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(request, [port2]);
  const reply = new Promise<Compilation>((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Compilation>) => {
      port1.close();
      resolve(data);
    };
  });
  return Promise.race([reply, failure]);
}

/** The same modules, with the probes by which the search for holders sees into their libraries. */
export async function probeInWorker(modules: Modules): Promise<Modules> {
  return (await ask(smallUrl, { modules })).modules;
}

/** Compiles off the main thread. All of TypeScript is downloaded only for code that needs its checker. */
export async function compileInWorker(files: Files, purpose?: Purpose): Promise<Compilation> {
  const compilation = await ask(smallUrl, { files, purpose });
  return needsFullCompiler(compilation) ? ask(fullUrl, { files, purpose }) : compilation;
}
