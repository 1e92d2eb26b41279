import type { Compilation } from '../../compiler/compile.ts';
import { needsFullCompiler, type Files } from '../../compiler/files.ts';
import type { Purpose } from '../../tracing/protocol.ts';
import smallUrl from './compiler.worker.ts?worker&url';
import { startWorker } from './start-worker.ts';
import fullUrl from './typescript.worker.ts?worker&url';

export interface CompileRequest {
  files: Files;
  purpose: Purpose | undefined;
}

interface Compiler {
  worker: Worker;
  failure: Promise<never>;
}

const compilers = new Map<string, Compiler>();

function startCompiler(url: string): Compiler {
  const worker = startWorker(url, 'compiler');
  const failure = new Promise<never>((_resolve, reject) => {
    worker.onerror = () => {
      worker.terminate();
      compilers.delete(url);
      reject(new Error('the compiler did not load'));
    };
  });
  compilers.set(url, { worker, failure });
  return { worker, failure };
}

function ask(url: string, request: CompileRequest): Promise<Compilation> {
  const { worker, failure } = compilers.get(url) ?? startCompiler(url);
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

/** Compiles off the main thread. All of TypeScript is downloaded only for code that needs its checker. */
export async function compileInWorker(files: Files, purpose?: Purpose): Promise<Compilation> {
  const compilation = await ask(smallUrl, { files, purpose });
  return needsFullCompiler(compilation) ? ask(fullUrl, { files, purpose }) : compilation;
}
