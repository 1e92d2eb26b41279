import { join } from 'node:path';
import { outputLineOf } from '../../runtime/events.ts';
import { PREDICTION_FILE, type Prediction } from '../content/sample.ts';
import { AuthorError } from '../problem.ts';
import { readText } from '../read-text.ts';
import type { Runner } from './verify-sample.ts';

/** Throws an AuthorError unless the program prints exactly the choice marked as correct. */
export async function verifyPrediction(prediction: Prediction, run: Runner): Promise<void> {
  const { events, ending } = await run(prediction);
  const printed = events
    .flatMap((event) => outputLineOf(event)?.text ?? [])
    .join('\n')
    .replace(/\n {4}at .*/g, '')
    .trim();
  const marked = prediction.settings.choices.find(({ correct }) => correct);
  if (ending === 'finished' && printed === marked?.output) return;

  const file = join(prediction.dir, PREDICTION_FILE);
  const line = readText(file)
    .split('\n')
    .findIndex((text) => /correct: *true/.test(text));
  const problem =
    ending === 'finished'
      ? `the choice marked correct is not what the program prints:\n${printed.replace(/^/gm, '  ')}`
      : 'the program did not finish within the time limit.';
  throw new AuthorError(file, line + 1, problem, 'Mark the right choice, or correct the program.');
}
