import { Worker } from 'node:worker_threads';
import { availableParallelism } from 'node:os';
import puppeteer from 'puppeteer-core';
import { runCommand } from '../../src/cli/command.ts';
import { serveSite } from '../support/built-site.ts';
import { chromiumOptions, firefoxOptions } from '../support/launch-options.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { expectedRuns } from '../support/recordings.ts';
import { readSoakRequest, selectSamples, usage } from './request.ts';
import { Tally } from './tally.ts';

const LAUNCH_OPTIONS = { chromium: chromiumOptions, firefox: firefoxOptions };

function occupyEveryCore() {
  // Threads rather than processes, so that they cannot outlive this command.
  for (let core = 0; core < availableParallelism(); core++) {
    new Worker('for (;;);', { eval: true }).unref();
  }
}

async function soakSample(page, origin, { lesson, id, path }, runs) {
  const tallies = [];
  await page.goto('about:blank');
  await page.goto(origin + lesson.url);
  for (const expected of expectedRuns(lesson, id)) {
    const tally = new Tally(`${path} ${expected.name}`, expected);
    for (let run = 0; run < runs; run++) {
      const start = performance.now();
      tally.add(await new SandboxDriver(page, id).run(expected.name), performance.now() - start);
    }
    console.log(tally.report());
    tallies.push(tally);
  }
  return tallies;
}

async function soakBrowser(name, origin, samples, runs) {
  const browser = await puppeteer.launch(LAUNCH_OPTIONS[name]());
  try {
    console.log(`\n${await browser.version()}`);
    const page = await browser.newPage();
    const tallies = [];
    for (const sample of samples) tallies.push(...(await soakSample(page, origin, sample, runs)));
    return tallies;
  } finally {
    await browser.close();
  }
}

await runCommand(usage, async () => {
  const { target, runs, browsers, busy } = readSoakRequest(process.argv.slice(2));
  const samples = selectSamples(target);
  if (busy) occupyEveryCore();

  const site = await serveSite();
  const totals = [];
  let steady = true;
  try {
    for (const name of browsers) {
      const tallies = await soakBrowser(name, site.origin, samples, runs);
      const asRecorded = tallies.reduce((sum, tally) => sum + tally.asRecorded, 0);
      steady &&= asRecorded === tallies.length * runs;
      totals.push(
        `soak, ${name}${busy ? ', every core busy' : ''}: ${asRecorded} of ${tallies.length * runs} runs as recorded ` +
          `(samples: ${samples.length}, variants: ${tallies.length}, runs of each: ${runs})`,
      );
    }
  } finally {
    site.close();
  }
  console.log(`\n${totals.join('\n')}`);
  return steady;
});
