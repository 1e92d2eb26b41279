export { expectEveryOrder, explore, type Exploration, type ExploreOptions } from './explore.ts';
export { Lock, pause } from './switch-points.ts';
export { always, atEnd, task, watch, type Scenario, type Task } from './scenario.ts';
