import { dirname } from 'node:path';
import { unescape } from 'node:querystring';
import { markdownToMdast, type MdastNode } from 'satteri';
import { existsAsSpelt } from '../file-names.ts';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';

/** A line such as `::sample[welcome]`. */
export interface Directive {
  name: string;
  label: string;
  attributes: Record<string, string | null | undefined>;
  line: number;
}

export function readDirectives(file: string): Directive[] {
  return nodesOf(file)
    .filter((node) => node.type === 'leafDirective')
    .map((node) => ({
      name: node.name,
      label: textIn(node),
      attributes: node.attributes ?? {},
      line: node.position?.start.line ?? 1,
    }));
}

/** Throws an AuthorError for an image that the page names by a relative path, and that is not there. */
export function checkImages(file: string): void {
  for (const node of nodesOf(file)) {
    if (node.type !== 'image' || /^([a-z]+:|\/)/i.test(node.url)) continue;
    if (existsAsSpelt(dirname(file), unescape(node.url))) continue;
    const remedy =
      'Give its path from this page’s folder, as in images/diagram.png. Upper and lower case must match.';
    const line = node.position?.start.line ?? 1;
    throw new AuthorError(file, line, `there is no image "${node.url}".`, remedy);
  }
}

/** The directive that a page may have only once. Throws an AuthorError for a second. */
export function onlyDirective(
  page: string,
  directives: Directive[],
  name: string,
): Directive | undefined {
  const [first, second] = directives.filter((directive) => directive.name === name);
  if (second) throw new AuthorError(page, second.line, `::${name} is here twice.`, 'Keep one.');
  return first;
}

/** The paragraphs, headings, directives and other nodes at the top level, without the frontmatter. */
export function blocksOf(markdown: string): MdastNode[] {
  const root = markdownToMdast(markdown, { features: { directive: true } });
  return childrenOf(root).filter(({ type }) => type !== 'yaml');
}

export function nodesOf(file: string): MdastNode[] {
  return blocksOf(readText(file)).flatMap(descendants);
}

export function descendants(node: MdastNode): MdastNode[] {
  return [node, ...childrenOf(node).flatMap(descendants)];
}

export function textIn(node: MdastNode): string {
  return 'value' in node ? node.value : childrenOf(node).map(textIn).join('');
}

function childrenOf(node: MdastNode): MdastNode[] {
  return 'children' in node ? (node.children as MdastNode[]) : [];
}
