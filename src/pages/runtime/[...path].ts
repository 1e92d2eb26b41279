import type { APIRoute, GetStaticPaths } from 'astro';
import { RUNTIME_FILES } from '../../authoring/programs/runtime-files.ts';

export const getStaticPaths: GetStaticPaths = () =>
  Object.keys(RUNTIME_FILES).map((path) => ({ params: { path } }));

export const GET: APIRoute = ({ params: { path = '' } }) => {
  const content = RUNTIME_FILES[path]?.();
  if (typeof content !== 'string') return Response.json(content);
  const type = path.endsWith('.js') ? 'text/javascript' : 'text/plain';
  return new Response(content, { headers: { 'Content-Type': type } });
};
