import { CONTENT_DIR } from '../authoring/content/outline.ts';
import { installPackages } from '../authoring/frameworks/packages.ts';
import { frameworkRunner } from '../authoring/frameworks/run.ts';
import { findTwins } from '../authoring/twins/verify.ts';
import { FRAMEWORKS } from '../authoring/twins/kinds.ts';
import { readRequest, runCommand } from './command.ts';
import { reportOnTwins, TWIN_TIME_LIMIT_MS } from './twin-report.ts';

const usage = `Usage: npm run verify:frameworks [-- [chapter[/lesson]] [--record]]

Compiles and runs the NestJS, Express and Koa twins, and compares their output with their
recordings. Installs the packages in twins/ if they are missing. See docs/twins.md.

  --record  Write the recordings that are missing or out of date.
  --help    Show this text.`;

await runCommand(usage, async () => {
  const { target, flags } = readRequest(usage, ['record']);
  const places = findTwins(CONTENT_DIR, FRAMEWORKS, target);
  if (places.length > 0) installPackages();
  const options = { subject: 'NestJS, Express and Koa twins', target, record: flags.has('record') };
  return reportOnTwins(places, frameworkRunner(TWIN_TIME_LIMIT_MS), options);
});
