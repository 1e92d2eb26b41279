import { Parser } from 'htmlparser2';

/** What the build needs to know about a page that it has written. */
export interface BuiltPage {
  links: string[];
  ids: string[];
  /** The ids that readers link to: headings, samples and predictions in the main content. */
  anchors: string[];
  moduleScripts: string[];
  redirect?: string;
  /** Where `</head>` starts. A redirect has none. */
  headEnd?: number;
}

export function parsePage(html: string): BuiltPage {
  const page: BuiltPage = { links: [], ids: [], anchors: [], moduleScripts: [] };
  let inMain = false;
  const parser = new Parser({
    onopentag(tag, { id, href, src, type, content, class: classes, 'http-equiv': header }) {
      if (tag === 'main') inMain = true;
      if (tag === 'a' && href !== undefined) page.links.push(href);
      if (tag === 'img' && src) page.links.push(src);
      if (tag === 'script' && type === 'module' && src) page.moduleScripts.push(src);
      if (tag === 'meta' && header === 'refresh') page.redirect = content?.split(/url=(.*)/i)[1];
      if (!id) return;
      page.ids.push(id);
      const linkable =
        /^(h[2-4]|lab-sandbox)$/.test(tag) || classes?.split(/\s+/).includes('lab-prediction');
      if (inMain && linkable) page.anchors.push(id);
    },
    onclosetag(tag, implied) {
      if (tag === 'head' && !implied) page.headEnd = parser.startIndex;
    },
  });
  parser.end(html);
  return page;
}

/** The page with `tags` last in its head. `headEnd` is from `parsePage`. */
export function addToHead(html: string, headEnd: number, tags: readonly string[]): string {
  return html.slice(0, headEnd) + tags.join('') + html.slice(headEnd);
}
