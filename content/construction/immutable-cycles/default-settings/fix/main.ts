import { deepFreeze } from './deep-freeze.ts';

interface Settings {
  readonly user: string;
  readonly alerts: { readonly sound: boolean };
}

export const defaults = deepFreeze({ alerts: { sound: true } });

export function settingsFor(user: string): Settings {
  return { ...defaults, user };
}

export function muted(settings: Settings): Settings {
  return { ...settings, alerts: { ...settings.alerts, sound: false } };
}

console.log("Ana's alerts:", muted(settingsFor('Ana')).alerts);
console.log("Bo's alerts:", settingsFor('Bo').alerts);
