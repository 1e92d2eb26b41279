export { expectEveryOrder } from './explore.ts';
export { explore, type Exploration, type ExploreOptions } from './explore.ts';
export { Lock } from './switch-points.ts';
export { pause } from './switch-points.ts';
export { always, atEnd, task, watch, type Scenario, type Task } from './scenario.ts';
