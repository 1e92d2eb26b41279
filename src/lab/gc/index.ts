export { collect } from './collect.ts';
export { alive, watch } from './watch.ts';
