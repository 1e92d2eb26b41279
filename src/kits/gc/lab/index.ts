export { collect } from './collect.ts';
export { withFinalizersHeld } from './held-finalizers.ts';
export { alive, watch } from './watch.ts';
