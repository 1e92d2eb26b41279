// Answers `compileInWorker`. As a worker of its own this is the small compiler, which
// `src/authoring/build/patches/small-compiler.ts` knows by this file's name.
import { compileWithKits } from '../../kits/compile.ts';
import { compileTraced } from '../../tracing/compile-traced.ts';
import { probeLibraries } from '../../tracing/probes/library-probes.ts';
import type { CompileRequest } from './workers.ts';

self.onmessage = ({ data, ports: [port] }: MessageEvent<CompileRequest>) => {
  if ('modules' in data)
    return port?.postMessage({ modules: probeLibraries(data.modules), problems: [] });
  const { files, purpose } = data;
  const program = [files, __LAB_PACKAGES__, __LIBRARY_ENTRIES__] as const;
  port?.postMessage(purpose ? compileTraced(purpose, ...program) : compileWithKits(...program));
};
