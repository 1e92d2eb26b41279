import { diffLines } from 'diff';
import { count } from '../../reader/wording.ts';
import { CHECK_FILE } from '../../runtime/program.ts';
import type { Lesson } from './lesson.ts';
import type { Sample } from './sample.ts';

/** In minutes. Only `reading` comes from the author; docs/authoring.md says how the others are estimated. */
export interface LessonTime {
  reading: number;
  quiz: number;
  challenges: number;
  challengeCount: number;
}

export function timeOf({ minutes, quiz, samples }: Lesson): LessonTime {
  const each = samples.flatMap((sample) =>
    sample.settings.kind === 'challenge' ? (sample.settings.minutes ?? estimate(sample)) : [],
  );
  return {
    reading: minutes,
    quiz: Math.ceil(quiz.length * 1.25),
    challenges: each.reduce((sum, one) => sum + one, 0),
    challengeCount: each.length,
  };
}

export function totalOf({ reading, quiz, challenges }: LessonTime): number {
  return reading + quiz + challenges;
}

/** As "10 minutes to read, 5 for the quiz and 15 for the challenge". */
export function describeTime({ reading, quiz, challenges, challengeCount }: LessonTime): string {
  const parts = [
    `${count(reading, 'minute')} to read`,
    quiz > 0 && `${quiz} for the quiz`,
    challenges > 0 &&
      `${challenges} for the ${challengeCount > 1 ? `${challengeCount} challenges` : 'challenge'}`,
  ].filter((part) => part !== false);
  return new Intl.ListFormat('en-GB').format(parts);
}

/** Seven minutes to take in the task, one for each 20 lines to read, and one for each 3 to write. */
function estimate({ variants }: Sample): number {
  const [pitfall = {}, fix = {}] = variants.map(({ files }) => files);
  const linesIn = (text: string): number => text.match(/^.*\w/gm)?.length ?? 0;
  let minutes = 7;
  for (const [name, source] of Object.entries(fix)) {
    if (name === CHECK_FILE) continue;
    minutes += linesIn(pitfall[name] ?? '') / 20;
    for (const { added, value } of diffLines(pitfall[name] ?? '', source)) {
      if (added) minutes += linesIn(value) / 3;
    }
  }
  return Math.round(minutes / 5) * 5;
}
