/** A sample on a site. */
export interface SampleAddress {
  /** The site's root, with its base path and a final slash. */
  site: string;
  /** `chapter/lesson/id` */
  path: string;
  /** The tab to open on, if not the first. */
  tab?: string;
}

export function sampleLink({ site, path, tab }: SampleAddress): string {
  const [chapter, lesson, id] = path.split('/');
  return `${site}${chapter}/${lesson}/${tabQuery(tab)}#${id}`;
}

export function embedSnippet(
  { site, path, tab }: SampleAddress,
  title: string,
  height: number,
): string {
  const attributes = {
    src: `${site}embed/${path}/${tabQuery(tab)}`,
    title,
    width: '100%',
    height: String(height),
    style: 'border: 0',
    loading: 'lazy',
    allow: 'clipboard-write; cross-origin-isolated',
  };
  const written = Object.entries(attributes).map(
    ([name, value]) => `${name}="${value.replace(/[&"<>]/g, (c) => `&#${c.charCodeAt(0)};`)}"`,
  );
  return `<iframe ${written.join(' ')}></iframe>`;
}

function tabQuery(tab: string | undefined): string {
  return tab ? `?tab=${tab}` : '';
}
