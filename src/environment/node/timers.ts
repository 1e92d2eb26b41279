import promises from './timers/promises.ts';

const starters = { setTimeout, setInterval, setImmediate };
export default { ...starters, clearTimeout, clearInterval, clearImmediate, promises };
