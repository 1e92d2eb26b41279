import { describeProblem } from '../../compiler/files.ts';
import { LIMITS } from '../../runtime/limits.ts';
import type { Run } from '../model/run.ts';
import type { SandboxModel } from '../model/sandbox-model.ts';
import { chooseWebContainer } from '../services/runtimes.ts';
import type { Linker } from './line-links.ts';
import type { Notice } from './notices.ts';

/** What a run is waiting for, or why it did not reach its end. */
export function runNotice(run: Run, model: SandboxModel): Notice | undefined {
  if (run.state === 'running') return run.progress ? { text: run.progress } : undefined;
  if (run.timedOut) {
    const advice = run.events.some(({ type }) => type === 'uncaught')
      ? 'Node would have exited at the uncaught error, so mend that first.'
      : 'Look for an endless loop, a timer that is never cleared, or memory that keeps growing.';
    const text = `Stopped at the time limit of ${run.timeLimitMs / 1000} seconds. ${advice}`;
    const longer = {
      label: `Run for longer (${LIMITS.longRunMs / 1000} s)`,
      act: () => model.run(LIMITS.longRunMs),
    };
    return { text, tone: 'problem', actions: run.timeLimitMs < LIMITS.longRunMs ? [longer] : [] };
  }
  if (run.state === 'stopped') return { text: 'Stopped.' };
  if (run.obstacle && !run.obstacle.cause) {
    const act = (): void => {
      chooseWebContainer(true);
      model.run();
    };
    const actions = run.obstacle.offerWebContainer
      ? [{ label: 'Switch to WebContainer', act }]
      : [];
    return { text: run.obstacle.problem, tone: 'problem', actions };
  }
  return undefined;
}

/** What the compiler had to say, with any change that it offers to make. */
export function compilerNotice(
  { problems, notes }: Run,
  model: SandboxModel,
  link: Linker,
): Notice | undefined {
  const all = [...problems, ...notes];
  if (all.length === 0) return undefined;
  const { workspace, outdated } = model.codeTab;
  const actions = all.flatMap(({ offer }) => {
    // After an edit, the offer might overwrite it.
    if (!offer || outdated) return [];
    const act = (): void => {
      for (const file of Object.entries(offer.files)) workspace.write(...file);
      model.run();
    };
    return { label: offer.label, act };
  });
  const tone = problems.length > 0 ? 'problem' : 'info';
  return { text: link(all.map(describeProblem).join('\n')), tone, actions };
}
