import { expect, test } from 'vitest';
import { findTwinDirs } from '../../../src/authoring/dotnet/find.ts';
import { tempSite } from './temp-site.ts';

test('finds twins and stray recordings by site, chapter or lesson', () => {
  const site = tempSite();
  const pipeline = site.write('filters/pipeline/order/twin.cs', '');
  site.write('filters/pipeline/order/twin.recorded.json', '');
  const lazy = site.write('singletons/lazy/cache/twin.recorded.json', '');
  const race = site.write('singletons/race/tills/twin.cs', '');
  site.write('singletons/race/plain/sample.yaml', '');

  expect(findTwinDirs(site.content)).toEqual([pipeline, lazy, race]);
  expect(findTwinDirs(site.content, 'singletons')).toEqual([lazy, race]);
  expect(findTwinDirs(site.content, 'singletons/race')).toEqual([race]);
  expect(findTwinDirs(site.content, 'content/singletons/race/')).toEqual([race]);
});

test.each([
  [['--help'], 0, 'Usage: npm run verify:dotnet'],
  [['--recrod'], 2, 'Unknown option "--recrod"'],
  [['--record=no'], 2, 'Unknown option "--record=no"'],
  [['singleton'], 2, 'no chapter named "singleton".\nThe site has: singletons.'],
  [['singletons/rase'], 2, 'no lesson named "rase".\nsingletons has: race.'],
  [['singletons/race/tills'], 2, 'not of the form chapter or chapter/lesson'],
  [['singletons', 'race'], 2, 'Give one chapter or lesson'],
  [[], 1, 'Get it from https://dotnet.microsoft.com/download'],
])('without .NET, verify:dotnet %j exits with %i', (args, code, message) => {
  const site = tempSite();
  site.write('singletons/race/tills/twin.cs', '');
  const { status, stdout, stderr } = site.verifyDotnet(args, { PATH: site.root });
  expect(stdout + stderr).toContain(message);
  expect(status).toBe(code);
});
