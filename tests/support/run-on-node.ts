import { labPackageNames, withLabPackages } from '../../src/authoring/programs/lab-packages.ts';
import { libraryEntries } from '../../src/authoring/programs/libraries.ts';
import { compileWithKits } from '../../src/kits/compile.ts';
import { describeProblem } from '../../src/compiler/files.ts';
import { outputLineOf } from '../../src/runtime/events.ts';
import { NodeRuntime } from '../../src/authoring/programs/node-runtime.ts';
import { runAndCheck } from '../../src/runtime/run-and-check.ts';

/** Compiles and runs a program, given as its files or as the text of `main.ts`. */
export async function runOnNode(program, options) {
  const files = typeof program === 'string' ? { 'main.ts': program } : program;
  const { modules, problems } = compileWithKits(files, labPackageNames(), libraryEntries());
  if (problems.length > 0) throw new Error(problems.map(describeProblem).join('\n'));
  using runtime = new NodeRuntime();
  const result = await runAndCheck(runtime, withLabPackages(modules), options);
  const lines = result.events.flatMap((event) => outputLineOf(event)?.text ?? []);
  return { ...result, lines, output: lines.join('\n') };
}
