import { expect, test } from 'vitest';
import { findTwins } from '../../../src/authoring/twins/verify.ts';
import { CSHARP, FRAMEWORKS } from '../../../src/authoring/twins/kinds.ts';
import { tempSite } from './temp-site.ts';

test('finds twins and stray recordings by site, chapter or lesson', () => {
  const site = tempSite();
  const pipeline = site.write('filters/stages/order/twin.cs', '');
  site.write('filters/stages/order/twin.recorded.json', '');
  const lazy = site.write('singletons/lazy/cache/twin.recorded.json', '');
  const race = site.write('singletons/race/tills/twin.cs', '');
  site.write('singletons/race/plain/sample.yaml', '');
  const koa = site.write('singletons/race/queue/twin.koa.mts', '');
  const dirs = (target, kinds = [CSHARP]) =>
    findTwins(site.content, kinds, target).map(({ sampleDir }) => sampleDir);

  expect(dirs(undefined, FRAMEWORKS)).toEqual([koa]);
  expect(dirs(undefined)).toEqual([pipeline, lazy, race]);
  expect(dirs('singletons')).toEqual([lazy, race]);
  expect(dirs('singletons/race')).toEqual([race]);
  expect(dirs('content/singletons/race/')).toEqual([race]);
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
