import { inspect } from 'node:util';
import { HOST_KEY } from '../../../src/runtime/host.ts';

/** Stands in for a runtime, and returns the list that traces are added to. */
export function installHost() {
  const traces = [];
  globalThis[HOST_KEY] = { trace: (_channel, data) => traces.push(data), inspect };
  return traces;
}
