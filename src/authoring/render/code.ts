import { diffArrays } from 'diff';
import { createHighlighter } from 'shiki';
import { CODE_THEMES, colorStyle, TOKEN_COLORS } from '../../styles/head-styles.ts';
import { markup, type Html } from './html.ts';

const highlighter = await createHighlighter({
  themes: Object.values(CODE_THEMES),
  langs: ['typescript', 'csharp'],
});

const PLAIN = colorStyle({
  light: highlighter.getTheme(CODE_THEMES.light).fg,
  dark: highlighter.getTheme(CODE_THEMES.dark).fg,
});
const COMMON = TOKEN_COLORS.map(colorStyle);

export interface CodeOptions {
  label: string;
  language?: 'typescript' | 'csharp';
  /** Marks each line that `other` lacks, as removed or as added, and where a fix only adds lines. */
  compare?: { other: string; mark: 'del' | 'ins' };
}

/** Highlighted code whose `textContent` is exactly `source`, so that the editor can start from it. */
export function renderCode(source: string, options: CodeOptions): Html {
  const { label, language = 'typescript', compare } = options;
  const { changed, gaps } = differences(compare?.other ?? source, source);
  const lines = highlightedLines(source, language).map((spans, index, all) => {
    const tag = compare && changed.has(index) ? compare.mark : 'span';
    const gap = compare?.mark === 'del' && gaps.has(index) && ' data-gap';
    return markup`<${tag}${gap}>${spans}${index < all.length - 1 && '\n'}</${tag}>`;
  });
  return markup`<pre class="lab-code" tabindex="0" translate="no" role="group" aria-label="${label}"><code style="${PLAIN}">${lines}</code></pre>`;
}

const highlighted = new Map<string, Html[]>();

/** Remembered, since one file is shown in a lesson, an embed, slides and print. */
function highlightedLines(source: string, lang: 'typescript' | 'csharp'): Html[] {
  const lines =
    highlighted.get(lang + source) ??
    highlighter.codeToTokensWithThemes(source, { lang, themes: CODE_THEMES }).map((tokens) => {
      const spans = tokens.map(({ content, variants: { light, dark } }) => {
        const color = colorStyle({ light: light?.color, dark: dark?.color });
        // Two tokens in five are plain, and their spans would add kilobytes to a lesson, even gzipped.
        if (color === PLAIN || !content.trim()) return content;
        const common = COMMON.indexOf(color);
        if (common >= 0) return markup`<t-${common}>${content}</t-${common}>`;
        return markup`<span style="${color}">${content}</span>`;
      });
      return markup`${spans}`;
    });
  highlighted.set(lang + source, lines);
  return lines;
}

/** By index: the lines that `other` lacks, and those above which it only has more. */
function differences(other: string, source: string): { changed: Set<number>; gaps: Set<number> } {
  const changed = new Set<number>();
  const gaps = new Set<number>();
  let index = 0;
  for (const { added, removed, value } of diffArrays(other.split('\n'), source.split('\n'))) {
    if (removed && value.some((line) => line.trim())) gaps.add(index);
    for (const line of removed ? [] : value) {
      if (added && line.trim()) changed.add(index);
      index++;
    }
  }
  // Beside a changed line, the new lines take its place, which is marked already.
  for (const gap of gaps) if (changed.has(gap) || changed.has(gap - 1)) gaps.delete(gap);
  return { changed, gaps };
}
