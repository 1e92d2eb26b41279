import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { extraPages, WAYS_IN_LABEL, waysIn, type Course } from '../content/course.ts';
import { holderLessons } from '../content/tool-lessons.ts';
import { loadOutline } from '../content/outline.ts';

type Entries = NonNullable<StarlightUserConfig['sidebar']>;

/** The label of a chapter's own page. */
export const OVERVIEW = 'Overview';

/** The chapters lead. `src/styles/navigation.css` sets all the rest apart, from the first plain link on. */
export function sidebar(course: Course): Entries {
  const grouped = waysIn().map(({ page }) => page);
  const others = [...new Set([...course.pages, ...extraPages().keys()])].filter(
    (slug) => !grouped.includes(slug) && slug !== course.plans,
  );
  const answers = [
    ...grouped.map((slug) => ({ slug })),
    ...(holderLessons().length > 0 ? [{ label: 'Heap snapshots', link: '/heap/' }] : []),
  ];
  return [
    ...loadOutline().map(({ slug, title, lessons }) =>
      group(title, [{ label: OVERVIEW, slug }, ...lessons.map(({ path }) => ({ slug: path }))]),
    ),
    ...others.map((slug) => ({ slug })),
    { label: 'Playground', link: '/playground/' },
    ...(answers.length > 1 ? [group(WAYS_IN_LABEL, answers)] : answers),
    { label: 'Review', link: '/review/' },
    { label: 'My work', link: '/my-work/' },
    { label: 'For teachers', link: '/teach/' },
    {
      label: 'Reference',
      collapsed: true,
      items: [{ autogenerate: { directory: 'docs/reference' } }],
    },
  ];
}

/** Starlight opens the group that holds the current page. */
function group(label: string, items: Entries): Entries[number] {
  return { label, collapsed: true, items };
}
