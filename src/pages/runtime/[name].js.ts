import type { APIRoute, GetStaticPaths } from 'astro';
import { bundleScript } from '../../authoring/programs/bundle-script.ts';

/** The page fetches the worker's as text, since its frame can fetch nothing. WebContainer runs Node's. */
export const getStaticPaths: GetStaticPaths = () => [
  { params: { name: 'worker' }, props: { entry: 'worker/worker.ts', platform: 'browser' } },
  { params: { name: 'node' }, props: { entry: 'node/child.ts', platform: 'node' } },
];

export const GET: APIRoute = ({ props: { entry, platform } }) =>
  new Response(bundleScript(`src/runtime/${entry}`, platform), {
    headers: { 'Content-Type': 'text/javascript' },
  });
