import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { extraPages, loadCourse } from '../content/course.ts';
import { loadOutline } from '../content/outline.ts';

export function sidebar(): StarlightUserConfig['sidebar'] {
  const pages = new Set([...loadCourse().pages, ...extraPages().keys()]);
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
