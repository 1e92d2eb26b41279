import { compileWithKits } from '../../kits/compile.ts';
import type { CompileRequest } from './compiler-client.ts';

/** Makes this worker answer `compileInWorker`, with whichever TypeScript it was bundled with. */
export function serveCompiles(): void {
  self.onmessage = ({ data: { files, purpose }, ports: [port] }: MessageEvent<CompileRequest>) => {
    const program = [files, __LAB_PACKAGES__, __LIBRARY_ENTRIES__] as const;
    if (!purpose) return port?.postMessage(compileWithKits(...program));
    import('../../tracing/compile-traced.ts').then(
      ({ compileTraced }) => port?.postMessage(compileTraced(purpose, ...program)),
      reportError,
    );
  };
}
