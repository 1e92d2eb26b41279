// All that search knows of a course, read from its sources.
import { existsSync, globSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import type { MdastNode } from 'satteri';
import { z } from 'zod';
import { withoutCheck } from '../../reader/exercise.ts';
import type { IndexedPage, Passage, SearchIndex } from '../../site/search/index-format.ts';
import { siteUrl } from '../build-settings.ts';
import { readText } from '../read-text.ts';
import { extraPages } from './course.ts';
import { blocksOf, descendants } from './directives.ts';
import { loadLessons, type Lesson } from './lesson.ts';
import { chapterSlugs, CONTENT_DIR, PAGE_FILE } from './outline.ts';
import { printedMessages } from './printed-messages.ts';
import { anchorOf } from './questions.ts';
import { readFrontmatter, readYaml } from './read-yaml.ts';
import { isShown, type Sample } from './sample.ts';
import { pageSchema, text } from './schema.ts';

const SYNONYMS_FILE = join(CONTENT_DIR, 'synonyms.yaml');
const REFERENCE_DIR = 'docs/reference';
/** The engine's own pages that a reader may search for. They are not Markdown. */
const TOOL_PAGES = [
  [
    'playground',
    'Playground',
    'Write and run your own TypeScript, keep projects, or open a folder or a zip.',
  ],
  [
    'heap',
    'Read your heap snapshots',
    'Drop in .heapsnapshot files from Node or Chrome, and compare them.',
  ],
  [
    'review',
    'Review',
    'Answer the quiz questions that are due, or take a placement test for a reading list.',
  ],
  [
    'my-work',
    'My work',
    'Export, import or clear your saved edits and progress. Save the course for offline use.',
  ],
  [
    'teach',
    'For teachers',
    'Link, embed or print lessons. Make a reading list or an exercise, and grade a class.',
  ],
] as const;

export function searchIndex(): SearchIndex {
  const lessons = loadLessons().map(indexLesson);
  const extras = [...extraPages()].map(
    ([address, name]) => [address, join(CONTENT_DIR, name)] as const,
  );
  for (const [, file] of extras) lendWords(file, lessons);
  const others = [
    ...chapterSlugs().map((slug) => [slug, join(CONTENT_DIR, slug, PAGE_FILE)] as const),
    ...extras,
    ...globSync('*.md', { cwd: REFERENCE_DIR })
      .sort()
      .map(
        (name) =>
          [`reference/${name}`.replace(/(\/index)?\.md$/, ''), join(REFERENCE_DIR, name)] as const,
      ),
  ];
  const tools = TOOL_PAGES.map(([address, title, text]) => ({
    url: siteUrl(`${address}/`),
    title,
    isLesson: false,
    passages: [{ anchor: '', heading: '', text }],
  }));
  return {
    pages: [...lessons, ...others.map(([address, file]) => indexPage(address, file)), ...tools],
    messages: printedMessages(),
    synonyms: existsSync(SYNONYMS_FILE)
      ? readYaml(SYNONYMS_FILE, z.array(z.array(text).min(2)))
      : [],
  };
}

function indexPage(address: string, file: string, lead: string[] = []): IndexedPage {
  const { title, description = '' } = readFrontmatter(file, pageSchema);
  const slugger = new Slugger();
  const passages: Passage[] = [
    { anchor: '', heading: '', text: [description, ...lead].map(plain).join(' ') },
  ];
  for (const node of proseOf(readText(file))) {
    const last = passages.at(-1) as Passage;
    const words = textOf(node);
    if (node.type === 'heading')
      passages.push({ anchor: `#${slugger.slug(words)}`, heading: words, text: '' });
    else if (node.type === 'code') last.names = namesIn(`${last.names ?? ''} ${node.value}`);
    else last.text = `${last.text} ${words}`.trim();
  }
  return {
    url: siteUrl(`${address}/`),
    title,
    isLesson: false,
    passages: passages.filter(({ text }) => text),
  };
}

function indexLesson({ path, dir, objectives, samples, questions }: Lesson): IndexedPage {
  const page = indexPage(
    path,
    join(dir, PAGE_FILE),
    objectives.map((objective) => `${objective}.`),
  );
  const answers = questions.map((question) => ({
    anchor: `#${anchorOf(question)}`,
    heading: plain(question.ask),
    text: plain(question.answer),
    also: question.also,
    isAnswer: true,
  }));
  return {
    ...page,
    isLesson: true,
    passages: [...page.passages, ...samples.flatMap(indexSample), ...answers],
  };
}

/** A challenge's hints and fix stay out, since an excerpt would give them away. */
function indexSample({ id, settings, variants, twins }: Sample): Passage[] {
  const heading = plain(settings.title);
  const shown = variants.filter(isShown).slice(0, settings.kind === 'demo' ? undefined : 1);
  const code = shown.flatMap(({ files }) => Object.values(withoutCheck(files))).join('\n');
  const report = settings.kind === 'challenge' ? plain(settings.report) : '';
  return [
    { anchor: `#${id}`, heading, text: report, names: namesIn(code) },
    ...twins.map(({ kind, source }) => ({
      anchor: `?tab=${kind.id}#${id}`,
      heading: `${heading} (${kind.label})`,
      text: plain(settings[kind.id] ?? ''),
      names: namesIn(source),
    })),
  ];
}

/**
 * A row of a list of symptoms, or an entry of a glossary, is another way to ask for the lessons that it
 * links to. So is a heading whose section links to one.
 */
function lendWords(file: string, lessons: IndexedPage[]): void {
  let heading = '';
  for (const block of proseOf(readText(file))) {
    if (block.type === 'heading') heading = block.depth > 2 ? textOf(block) : '';
    const entries = descendants(block).filter(
      ({ type }) => type === 'tableRow' || type === 'listItem',
    );
    for (const entry of entries.length > 0 ? entries : [block]) {
      const lead =
        entry === block
          ? heading
          : textOf(entry.type === 'tableRow' ? (entry.children[0] as MdastNode) : entry);
      for (const link of descendants(entry)) {
        if (link.type !== 'link' || !lead) continue;
        const [, path = '', anchor = ''] = /^\/([^?#]*)[^#]*(.*)/.exec(link.url) ?? [];
        const { passages = [] } = lessons.find(({ url }) => url === siteUrl(path)) ?? {};
        const passage = passages.find((one) => one.anchor === anchor) ?? passages[0];
        if (passage)
          (passage.also ??= []).push(entry.type === 'tableRow' ? `${lead}. ${textOf(link)}` : lead);
      }
    }
  }
}

function proseOf(markdown: string): MdastNode[] {
  return blocksOf(markdown).filter(({ type }) => type !== 'leafDirective');
}

function plain(markdown: string): string {
  return proseOf(markdown).map(textOf).join(' ');
}

function textOf(node: MdastNode): string {
  const gather = (part: MdastNode): string => {
    if (!('children' in part)) return 'value' in part && part.type !== 'html' ? part.value : '';
    const isBlock = /^(paragraph|tableCell)$/.test(part.type);
    return (part.children as MdastNode[]).map(gather).join('') + (isBlock ? ' ' : '');
  };
  return gather(node).replace(/\s+/g, ' ').trim();
}

/** Names such as `Lazy<T>` and `removeEventListener`. A plain word in code tells little. */
function namesIn(code: string): string {
  const names = code.match(/\b[A-Za-z]*[A-Z]\w+(?:<(?=\w))?/g) ?? [];
  return [...new Set(names.map((name) => name.replace('<', '<T>')))].join(' ');
}
