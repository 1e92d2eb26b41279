import { CHECK_FILE } from '../runtime/program.ts';
import { allOrNone } from './all-or-none.ts';
import { newExerciseId, type Exercise } from './exercise.ts';
import { writeOwnExercise, type OwnExercise } from './own-exercises.ts';
import { freeName, newProject, readProjects, writeProject } from './projects.ts';
import { keepSolution, readSolution } from './solutions.ts';
import type { StorageProblem, Store } from './store.ts';

/** Stores a copy that shares no students' work with the original. The teacher's solution is copied too. */
export function copyExercise(store: Store, original: Exercise): OwnExercise | StorageProblem {
  const { files, check, ...brief } = original;
  const id = newExerciseId(brief);
  const name = freeName(brief.title, readProjects(store));
  const project = newProject(name, { ...files, [CHECK_FILE]: check });
  const own: OwnExercise = { version: 1, place: project.place, ...brief, id };
  const problem = allOrNone(store, (writer) => {
    writeProject(writer, project);
    writeOwnExercise(writer, own);
  });
  if (problem) return problem;
  const solution = readSolution(store, original);
  if (solution) keepSolution(store, { ...original, id }, solution);
  return own;
}
