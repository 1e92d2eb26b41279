class Duration {
  private constructor(readonly ms: number) {
    if (!Number.isFinite(ms) || ms < 0) {
      throw new RangeError(`not a duration: ${ms}`);
    }
  }

  static seconds(count: number): Duration {
    return new Duration(count * 1000);
  }

  static minutes(count: number): Duration {
    return new Duration(count * 60_000);
  }
}

export const sessionLength = Duration.minutes(5);

/** Reads a setting that holds a number of seconds. */
export function fromSetting(text: string): Duration {
  return Duration.seconds(Number(text));
}

const state = 1000 > sessionLength.ms ? 'expired' : 'active';
console.log(`session is ${state} after 1 second`);

try {
  console.log('from the setting:', fromSetting('5m'));
} catch (error) {
  console.log(String(error));
}
