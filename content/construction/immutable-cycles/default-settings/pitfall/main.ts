interface Settings {
  readonly user: string;
  readonly alerts: { sound: boolean };
}

export const defaults = Object.freeze({ alerts: { sound: true } });

export function settingsFor(user: string): Settings {
  return { ...defaults, user };
}

export function muted(settings: Settings): Settings {
  settings.alerts.sound = false;
  return settings;
}

console.log("Ana's alerts:", muted(settingsFor('Ana')).alerts);
console.log("Bo's alerts:", settingsFor('Bo').alerts);
