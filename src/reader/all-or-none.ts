import type { RecordWriter, StorageProblem, Store } from './store.ts';

/** Adds every record that `writeAll` writes. If storage refuses one, those before it are removed. */
export function allOrNone(
  store: Store,
  writeAll: (writer: RecordWriter) => void,
): StorageProblem | undefined {
  const written: string[] = [];
  let problem: StorageProblem | undefined;
  writeAll({
    write(name, record) {
      problem ??= store.write(name, record);
      if (!problem) written.push(name);
      return problem;
    },
  });
  if (problem) for (const name of written) store.remove(name);
  return problem;
}
