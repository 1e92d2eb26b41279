import { bundleScript } from '../../authoring/programs/bundle-script.ts';

/** The page fetches this as text, since the sandboxed frame can fetch nothing. */
export function GET(): Response {
  return new Response(bundleScript('src/runtime/worker/worker.ts', 'browser'), {
    headers: { 'Content-Type': 'text/javascript' },
  });
}
