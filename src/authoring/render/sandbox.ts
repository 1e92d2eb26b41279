import { dirname } from 'node:path';
import { withoutCheck } from '../../reader/exercise.ts';
import { CHECK_FILE, ENTRY_FILE } from '../../runtime/program.ts';
import { isPlain, readRecording } from '../content/recording.ts';
import { compiledSampleUrl } from '../programs/compile-program.ts';
import { isShown, type Sample } from '../content/sample.ts';
import { siteUrl } from '../build-settings.ts';
import { CSHARP } from '../twins/kinds.ts';
import type { Twin, TwinRun } from '../twins/twin.ts';
import { renderFrame, type Panel } from './frame.ts';
import { inlineMarkdown, markdown, markup, type Html } from './html.ts';
import { renderFiles, renderRecorded, type FilesOptions } from './panels.ts';
import { renderTwinLink, takesSeveralCommands } from './twin-code.ts';

/** The whole sample as static HTML, which `<lab-sandbox>` brings to life. */
export function renderSandbox(sample: Sample, { bench = false } = {}): Html {
  const { id, path, settings, twins } = sample;
  const challenge = settings.kind === 'challenge' ? settings : undefined;
  return renderFrame({
    id,
    kind: settings.kind,
    bench,
    title: markup`${challenge && markup`<b>Challenge</b> `}${inlineMarkdown(settings.title)}`,
    attributes: markup`data-sample="${path}" data-compiled="${compiledSampleUrl(sample)}"${isPlain(readRecording(sample)) && ' data-plain'}`,
    report: challenge && markdown(challenge.report),
    panels: [...variantPanels(sample), ...twins.map((twin) => twinPanel(sample, twin))],
    hints: challenge?.hints.map(markdown),
    check: sample.variants[0]?.files[CHECK_FILE] ?? '',
  });
}

function variantPanels(sample: Sample): Panel[] {
  const { settings } = sample;
  const challenge = settings.kind === 'challenge' ? settings : undefined;
  const recording = readRecording(sample);
  const variants = sample.variants.filter(isShown);
  const [pitfall = {}, fix = {}] = variants.map(({ files }) => withoutCheck(files));
  const changedByFix = [ENTRY_FILE, ...Object.keys(pitfall)].find((f) => pitfall[f] !== fix[f]);
  // Opening a challenge at the file to change, or marking its lines, would give the fix away.
  const open = settings.open ?? (challenge ? undefined : changedByFix) ?? ENTRY_FILE;

  const shown: Record<string, { label: string; note?: string } & Pick<FilesOptions, 'compare'>> = {
    pitfall: challenge
      ? { label: 'Your code' }
      : { label: 'Pitfall', compare: { other: fix, mark: 'del' } },
    fix: { label: 'Fix', note: challenge?.fix, compare: { other: pitfall, mark: 'ins' } },
    'near-miss': {
      label: 'Near miss',
      note: challenge?.nearMiss,
      compare: { other: pitfall, mark: 'ins' },
    },
  };
  const recordedLabel = markup`Recorded output${settings.varies && ' (it varies from run to run)'}`;

  return variants.map(({ name, files }) => {
    const { label = '', note, compare } = shown[name] ?? {};
    const code = markup`
      ${note && markup`<div class="lab-note">${markdown(note)}</div>`}
      ${renderFiles(withoutCheck(files), { open, readOnly: settings.readOnly, compare })}`;
    const recorded = renderRecorded(recordedLabel, recording[name]?.output ?? []);
    return { name, label, code, recorded };
  });
}

function twinPanel({ path, settings }: Sample, twin: Twin): Panel {
  const { kind, recording } = twin;
  const difference = markdown(settings[kind.id] ?? '');
  return {
    name: kind.id,
    label: kind.label,
    compiled: kind === CSHARP ? undefined : siteUrl(`twins/${dirname(path)}/compiled.json`),
    code: markup`<div class="lab-note">${difference}</div>${renderTwinLink(path, twin)}`,
    recorded: markup`${recording?.runs.map((run) => renderTwinRun(run, recording.runtime))}`,
  };
}

function renderTwinRun(run: TwinRun, runtime: string): Html {
  const command =
    !takesSeveralCommands(run) && markup` · <code translate="no">${run.command}</code>`;
  const label = markup`Recorded on ${runtime} · ${run.configuration}${command}`;
  return renderRecorded(label, [{ level: 'log', text: run.output }], { stays: true });
}
