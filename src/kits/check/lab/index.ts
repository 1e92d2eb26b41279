export { check, inconclusive, reloadModules } from './check.ts';
export { expect, type Matchers } from './expect.ts';
export { fails, hangs, idle, outputOf, succeeds } from './observe.ts';
export { slowed } from './slowed.ts';
