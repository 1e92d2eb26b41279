import { markdownToHtml } from 'satteri';
import { baseLinks, untranslatedCode } from './markdown-plugins.ts';

/** Markup that is safe to insert as it is. */
export class Html {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Html | string | number | false | undefined | Part[];

/** A template whose values are escaped unless they are `Html`. Its own indentation is dropped. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Html {
  const pieces = strings.map((piece) =>
    piece.replace(/(>)\n\s*|\n\s*(?=<)/g, '$1').replace(/\n\s*/g, ' '),
  );
  return new Html(pieces.map((piece, index) => piece + render(parts[index])).join(''));
}

export function markdown(source: string): Html {
  const features = { smartPunctuation: true };
  const plugins = { mdastPlugins: [baseLinks], hastPlugins: [untranslatedCode] };
  return new Html(markdownToHtml(source, { features, ...plugins }).html);
}

export function inlineMarkdown(source: string): Html {
  return new Html(markdown(source).text.replace(/^<p>|<\/p>\s*$/g, ''));
}

function render(part: Part): string {
  if (part instanceof Html) return part.text;
  if (Array.isArray(part)) return part.map(render).join('');
  if (part === false || part === undefined) return '';
  return String(part).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
