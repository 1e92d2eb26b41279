import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadCourse, PUBLIC_DIR } from '../authoring/content/course.ts';

export function GET(): Response {
  const { name, description } = loadCourse();
  const icons = [192, 512]
    .map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' }))
    .filter(({ src }) => existsSync(join(PUBLIC_DIR, src)));
  if (icons.length === 0) icons.push({ src: 'favicon.svg', sizes: 'any', type: 'image/svg+xml' });
  const app = { start_url: './', scope: './', display: 'standalone', background_color: '#ffffff' };
  return Response.json({ name, description, ...app, icons });
}
