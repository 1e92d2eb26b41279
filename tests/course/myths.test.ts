import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const page = readFileSync('content/myths.md', 'utf8');
const myths = page.split(/^### /m).slice(1);

function recordedOutputs(lesson, id, inCSharp) {
  const read = (file) => JSON.parse(readFileSync(`content${lesson}${id}/${file}`, 'utf8'));
  if (inCSharp) return read('twin.recorded.json').runs.map(({ output }) => output);
  return [
    read('recorded.json')
      .runs.pitfall.output.map(({ text }) => text)
      .join('\n'),
  ];
}

test.each(myths.map((myth) => [myth.split('\n')[0], myth]))(
  '%s quotes the recording that it links to',
  (_title, myth) => {
    const quotes = [
      ...myth.matchAll(/\]\(([/\w-]+)(\?tab=csharp)?#([\w-]+)\)[^`]*```text\n(.*?)\n```/gs),
    ];
    expect(quotes.length).toBeGreaterThan(0);
    expect(quotes).toHaveLength(myth.split('```text').length - 1);
    for (const [, lesson, inCSharp, id, quoted] of quotes) {
      expect(recordedOutputs(lesson, id, inCSharp)).toContainEqual(expect.stringContaining(quoted));
    }
  },
);
