class Duration {
  constructor(readonly ms: number) {}
}

// Five minutes.
export const sessionLength = new Duration(5);

/** Reads a setting that holds a number of seconds. */
export function fromSetting(text: string): Duration {
  return new Duration(Number(text) * 1000);
}

const state = 1000 > sessionLength.ms ? 'expired' : 'active';
console.log(`session is ${state} after 1 second`);

try {
  console.log('from the setting:', fromSetting('5m'));
} catch (error) {
  console.log(String(error));
}
