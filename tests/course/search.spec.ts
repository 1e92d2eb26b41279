import { readFileSync } from 'node:fs';
import { expect, test } from '../browser/fixtures.ts';
import { openSearch } from '../browser/open-search.ts';

const TYPED = Object.entries({
  'TypeError: Class extends value undefined is not a constructor or null': 'import-cycles',
  "ReferenceError: Cannot access 'UserService' before initialization": 'import-cycles',
  "Property 'buz' is used before its initialization": 'field-order',
  'TypeError: Cannot read private member #x from an object whose class did not declare it':
    'virtual-calls',
  'MaxListenersExceededWarning: Possible EventEmitter memory leak detected':
    'listeners-and-closures',
  'singleton instantiated twice': 'async-race',
  'hot reload': 'one-per-what',
  'JavaScript heap out of memory': 'finding-a-leak',
  'PrismaClient duplicated on hot reload': 'one-per-what',
  'ZorbComponent rxjs takeUntil': 'listeners-and-closures',
}).map(([text, lesson]) => ({ text, lesson }));

test('an error, stack and all, has its lesson among the first three results', async ({ page }) => {
  const { paste } = await openSearch(page);
  const pasted = JSON.parse(readFileSync('tests/errors/pasted.json', 'utf8'));
  for (const { text, lesson } of [...TYPED, ...pasted]) {
    const found = await paste(text);
    expect.soft(found.slice(0, 3).join(' '), text).toContain(`/${lesson}/`);
    expect.soft(new Set(found).size, text).toBe(found.length);
  }
});
