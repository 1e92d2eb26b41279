import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { CONTENT_DIR } from '../authoring/content/outline.ts';
import { displayPath } from '../authoring/places.ts';
import { asAuthorError, AuthorError } from '../authoring/problem.ts';
import type { TwinPlace } from '../authoring/twins/kinds.ts';
import { twinFile } from '../authoring/twins/twin.ts';
import { verifyTwin, type TwinRunner } from '../authoring/twins/verify.ts';

export const TWIN_TIME_LIMIT_MS = 30_000;

export interface ReportOptions {
  /** As "C# twins". */
  subject: string;
  target: string | undefined;
  record: boolean;
}

/** Verifies each twin, prints how it went, and resolves to whether all hold. */
export async function reportOnTwins(
  places: TwinPlace[],
  runner: TwinRunner,
  { subject, target, record }: ReportOptions,
): Promise<boolean> {
  const counts = { ok: 0, recorded: 0, failed: 0 };
  await pLimit(availableParallelism()).map(places, async (place) => {
    const outcome = await verifyTwin(place, runner, record).catch(asAuthorError);
    const status = outcome instanceof AuthorError ? 'failed' : outcome;
    counts[status]++;
    console.log(`${status.padEnd(8)} ${displayPath(twinFile(place))}`);
    if (outcome instanceof AuthorError) console.error(`${outcome.message}\n`);
  });

  const { ok, recorded, failed } = counts;
  console.log(
    places.length === 0
      ? `There are no ${subject} in ${target ?? `${displayPath(CONTENT_DIR)}/`}.`
      : `${subject} on ${runner.runtime}: ${ok} ok, ${recorded} recorded, ${failed} failed.`,
  );
  return failed === 0;
}
