export { expectEveryOrder } from './expect-every-order.ts';
export { explore, type Exploration, type ExploreOptions } from './explore.ts';
export { Lock } from './lock.ts';
export { pause } from './pause.ts';
export { always, atEnd, task, watch, type Scenario, type Task } from './scenario.ts';
