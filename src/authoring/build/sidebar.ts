import { globSync } from 'node:fs';
import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { loadCourse } from '../content/course.ts';
import { CONTENT_DIR, loadOutline } from '../content/outline.ts';

export function sidebar(): StarlightUserConfig['sidebar'] {
  const found = globSync('*.md', { cwd: CONTENT_DIR }).map((name) => name.slice(0, -3));
  const pages = new Set([
    ...loadCourse().pages,
    ...found.filter((name) => !/^(index$|README$|_)/.test(name)).sort(),
  ]);
  return [
    ...loadOutline().map(({ slug, title, lessons }) => ({
      label: title,
      collapsed: true,
      items: [{ label: 'Overview', slug }, ...lessons.map(({ path }) => ({ slug: path }))],
    })),
    ...[...pages].map((slug) => ({ slug })),
    { label: 'Playground', link: '/playground/' },
    { label: 'My work', link: '/my-work/' },
    { label: 'For teachers', link: '/teach/' },
    {
      label: 'Reference',
      collapsed: true,
      items: [{ autogenerate: { directory: 'docs/reference' } }],
    },
  ];
}
