import { join } from 'node:path';
import { readRecording } from '../../src/authoring/content/recording.ts';
import { loadSample } from '../../src/authoring/content/sample.ts';

/** Each engine words its own errors, and keeps its own choice of stack frames. */
export function withoutEngineWording(text) {
  return text
    .replace(/\n +at \S+\.ts:\d+/g, '')
    .replace(/\b(TypeError|ReferenceError|RangeError|InternalError): .*/g, '$1')
    .replace('InternalError', 'RangeError');
}

/** What a browser must show for each tab of a sample. `output` is absent if it varies. */
export function expectedRuns(lesson, id) {
  const sample = loadSample(join(lesson.dir, id));
  return Object.entries(readRecording(sample)).map(([name, { output }]) => ({
    name,
    files: sample.variants.find((variant) => variant.name === name).files,
    verdict: name === 'fix' ? 'pass' : 'fail',
    output: sample.settings.varies
      ? undefined
      : output
          .filter(({ level }) => level !== 'notice')
          .map(({ text }) => withoutEngineWording(text)),
  }));
}
