import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import * as mvc from '../../../src/kits/mvc/lab/index.ts';
import { observeLab } from '../../mvc-differential/lab-framework.ts';
import { namedScenarios, outline } from '../../mvc-differential/named-scenarios.ts';
import { digest, readRecording, recordedScenarios } from '../../mvc-differential/recording.ts';
import { installHost } from './fake-host.ts';

const recording = readRecording();
const expected = [...Object.values(recording.named).map(digest), ...recording.random];

async function firstDifference(library) {
  for (const [index, scenario] of recordedScenarios.entries()) {
    if (digest(await observeLab(library, scenario)) !== expected[index]) return scenario;
  }
}

beforeAll(() => void installHost());

describe('lab/mvc against a recording of ASP.NET Core', () => {
  test('the recording is of these scenarios (if not: npm run verify:mvc -- --record)', () => {
    expect(recording.scenarios).toBe(digest(recordedScenarios));
  });

  test('every rule on the reference page has a named scenario', () => {
    const page = readFileSync('docs/reference/mvc.md', 'utf8');
    const rules = [...page.matchAll(/^(\d+)\. /gm)].map(([, number]) => Number(number));
    expect([...new Set(namedScenarios.map(({ rule }) => rule))]).toEqual(rules);
  });

  test.each(namedScenarios)('$name', async (scenario) => {
    const observed = await observeLab(mvc, scenario);
    expect(observed).toEqual(recording.named[scenario.name]);
    expect(outline(observed)).toBe(scenario.predicts);
  });

  test('no random scenario differs', async () => {
    expect(await firstDifference(mvc)).toBeUndefined();
  });
});

/** A private copy of lab/mvc, with one piece of one file's source replaced. */
async function copyWith(file: string, original: string, replacement: string) {
  const source = readFileSync(join('src/kits/mvc/lab', file), 'utf8');
  expect(source).toContain(original);
  const contents = source.replace(original, replacement);
  const filter = new RegExp(`mvc.lab.${file}$`);
  const { outputFiles } = await build({
    entryPoints: ['src/kits/mvc/lab/index.ts'],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [
      { name: 'edit', setup: (it) => it.onLoad({ filter }, () => ({ contents, loader: 'ts' })) },
    ],
  });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
  );
}

describe('breaking a rule makes the comparison fail', () => {
  test('but copying without a change does not', async () => {
    expect(
      await firstDifference(await copyWith('app.ts', 'class App', 'class App')),
    ).toBeUndefined();
  });

  // prettier-ignore
  test.each([
    ['middleware runs inside out', 'app.ts', '.reduceRight<Next>', '.reduce<Next>'],
    ['global filters go innermost', 'filter-list.ts', '...globals, ...action.filters', '...action.filters, ...globals'],
    ['order is reversed', 'filter-list.ts', 'orderOf(a) - orderOf(b)', 'orderOf(b) - orderOf(a)'],
    ['a type filter loses its order', 'filter-factories.ts', 'args = [], ...options', 'args = [], order: _, ...options'],
    ['the model-state filter has order 0', 'built-in-filters.ts', 'order: -2000', 'order: 0'],
    ['the sync form wins', 'nested-stage.ts', 'slot.filter[hooks.async] ?', '!slot.filter[hooks.before] ?'],
    ['authorization goes on after a refusal', 'filter-pipeline.ts', '    break;\n', ''],
    ['a short circuit gets all result filters', 'filter-pipeline.ts', "'always-run')", "'all')"],
    ['outer filters never see canceled', 'nested-stage.ts', 'canceled: true', 'canceled: false'],
    ['a result stops the result stage', 'nested-stage.ts', "? 'cancel' : 'result'", "? 'result' : 'result'"],
    ['next() is allowed after a result', 'nested-stage.ts', 'if (executing[stopSignal]) {', 'if (false) {'],
    ['next() throws', 'nested-stage.ts', '} catch (thrown) {', '} catch (thrown) { throw thrown;'],
    ['a result handles an exception', 'nested-stage.ts', 'executed?.exceptionHandled ?', 'executed?.exceptionHandled || executed?.result ?'],
    ['exception filters see the result stage', 'filter-pipeline.ts', 'await runActionStage(invocation);', "await runActionStage(invocation); return await runResultStage(invocation, 'all');"],
    ['exception filters run outermost first', 'filter-pipeline.ts', '.reverse()', ''],
    ['a result skips outer exception filters', 'filter-pipeline.ts', 'if (isHandled()) break', 'if (isHandled() || context.result) break'],
    ['a 500 keeps its headers', 'client.ts', 'replaced ? {} :', 'false ? {} :'],
    ['every factory is reusable', 'filter-list.ts', ' && entry.isReusable', ''],
    ['scoped services are singletons', 'services.ts', '? this.#root : this', '? this.#root : this.#root'],
    ['the last endpoint filter is outermost', 'endpoint-filters.ts', '...source(endpoint), ...inner', '...inner, ...source(endpoint)'],
    ['a factory class is not asked for its filter', 'filter-factories.ts', 'isFactory(made) ?', 'false ?'],
    ['an endpoint filter factory runs for each request', 'endpoint-filters.ts', '!made.has(endpoint)', 'true'],
    ['a factory that returns next counts as a filter', 'endpoint-filters.ts', 'filter === next', 'false'],
    ["a middleware filter's next never throws", 'middleware-filter.ts', 'exception && !exceptionHandled', 'false'],
    ['late headers are accepted', 'response.ts', "if (this.hasStarted) throw new Error('Headers", "if (false) throw new Error('Headers"],
  ])('%s', async (_name, file, original, replacement) => {
    expect(await firstDifference(await copyWith(file, original, replacement))).toBeDefined();
  });
});
