import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hashSource, writeRecording } from '../../../src/authoring/dotnet/recording.ts';
import { loadTwin, twinFile, twinProblems } from '../../../src/authoring/dotnet/twin.ts';
import { tempSite } from './temp-site.ts';

const path = 'singletons/race/tills/twin.cs';
const source = 'Console.WriteLine(1);\n';
const runs = [{ configuration: 'Debug', command: 'dotnet run twin.cs', output: '1' }];
const messages = (dir) => twinProblems(dir).map(({ message }) => message);

function recordedTwin() {
  const site = tempSite();
  const dir = site.write(path, source);
  writeRecording(dir, { version: 1, sourceHash: hashSource(source), runtime: '.NET 10.0.1', runs });
  return { site, dir };
}

test('a sample need not have a twin', () => {
  const { root } = tempSite();
  expect(loadTwin(root)).toBeUndefined();
  expect(messages(root)).toEqual([]);
});

test('a recording stays fresh through a byte-order mark and Windows line endings', () => {
  const { site, dir } = recordedTwin();
  site.write(path, `\uFEFF${source.replace('\n', '\r\n')}`);
  const recording = { fresh: true, runtime: '.NET 10.0.1', runs };
  expect(loadTwin(dir)).toEqual({ source, recording });
  expect(messages(dir)).toEqual([]);
});

test('an unrecorded twin is told the command that records it', () => {
  const dir = tempSite().write(path, source);
  expect(loadTwin(dir)).toEqual({ source });
  expect(messages(dir)).toEqual([
    expect.stringMatching(/tills\/twin\.cs:1: .*no recorded output.*-- singletons\/race --record/s),
  ]);
});

test('an edit makes the recording stale', () => {
  const { site, dir } = recordedTwin();
  site.write(path, 'Console.WriteLine(2);\n');
  expect(loadTwin(dir).recording.fresh).toBe(false);
  expect(messages(dir)).toEqual([expect.stringContaining('twin.cs:1: this twin has changed')]);
});

test('a recording without a twin is a problem', () => {
  const { dir } = recordedTwin();
  rmSync(twinFile(dir));
  expect(messages(dir)).toEqual([expect.stringMatching(/twin\.recorded\.json:1: .*no twin\.cs/)]);
});

test.each(['<<<<<<< HEAD', '{"version":2}', 'null'])('the recording %s is refused', (text) => {
  const { site, dir } = recordedTwin();
  site.write('singletons/race/tills/twin.recorded.json', text);
  expect(messages(dir)).toEqual([expect.stringMatching(/recorded\.json:1: .*not a version 1/)]);
});
