interface Settings {
  unit: string;
}

class Probe {
  constructor(readonly celsius: (reading: number) => number) {}
}

export function connect({ unit }: Settings): Probe {
  if (unit === 'F') return new Probe((reading) => ((reading - 32) * 5) / 9);
  if (unit === 'K') return new Probe((reading) => reading - 273.15);
  if (unit === 'C') return new Probe((reading) => reading);
  throw new Error(`unknown unit "${unit}"`);
}

const settings = { unit: 'F' };
const freezer = connect(settings);
console.log('freezer:', freezer.celsius(0).toFixed(0));

settings.unit = 'K';
connect(settings);
console.log('freezer:', freezer.celsius(0).toFixed(0));
