import { host, LIFETIMES, type LifetimeEvent } from '../../../runtime/host.ts';

export function trace(event: LifetimeEvent, subject?: object): void {
  host().trace(LIFETIMES, event, subject);
}
