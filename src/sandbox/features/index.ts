// Each is called once with every sandbox's view, in no set order. What a lesson does not need for
// its first verdict, a feature loads on demand.
export { comparison } from './comparison/index.ts';
export { exerciseWriting } from './exercise-writing/index.ts';
export { tracing } from './tracing/index.ts';
export { files } from './files/index.ts';
export { playground } from './playground/index.ts';
export { print } from './print/index.ts';
export { progress } from './progress/index.ts';
export { runtime } from './runtime/index.ts';
export { saving } from './saving/index.ts';
export { sharing } from './sharing/index.ts';
export { threads } from './threads/index.ts';
export { twins } from './twins/index.ts';
export { workbench } from './workbench/index.ts';
