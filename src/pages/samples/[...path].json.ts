import type { APIRoute, GetStaticPaths } from 'astro';
import { join } from 'node:path';
import { loadLessons } from '../../authoring/content/lesson.ts';
import { CONTENT_DIR } from '../../authoring/content/outline.ts';
import { compileSample } from '../../authoring/programs/compile-program.ts';
import { loadSample } from '../../authoring/content/sample.ts';

export const getStaticPaths: GetStaticPaths = () =>
  loadLessons().flatMap(({ samples }) => samples.map(({ path }) => ({ params: { path } })));

// Loaded again rather than passed as a prop, which the dev server would cache across edits.
export const GET: APIRoute = ({ params: { path = '' } }) =>
  Response.json(compileSample(loadSample(join(CONTENT_DIR, path))));
