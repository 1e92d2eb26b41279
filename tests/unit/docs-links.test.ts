import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const withoutCodeBlocks = (file) => readFileSync(file, 'utf8').replace(/^ *(`{3,})[^]*?\1/gm, '');

/** As GitHub makes them. */
function anchorsOf(file) {
  const headings = withoutCodeBlocks(file).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

// The build checks the links of docs/reference/, which are the site's.
test.each(globSync(['README.md', 'docs/*.md']))('each link in %s leads somewhere', (file) => {
  const prose = withoutCodeBlocks(file).replace(/`[^`]*`/g, '');
  const broken = (prose.match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
