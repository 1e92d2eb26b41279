import { bundleScript } from '../../authoring/programs/bundle-script.ts';

/** What WebContainer runs: the same script as `npm run verify`. */
export function GET(): Response {
  return new Response(bundleScript('src/runtime/node/child.ts', 'node'), {
    headers: { 'Content-Type': 'text/javascript' },
  });
}
