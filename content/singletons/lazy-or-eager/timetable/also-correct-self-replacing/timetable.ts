import { readDepartures } from './file.ts';

class Timetable {
  private readonly departures = readDepartures();

  nextTrain(station: string): string | undefined {
    return this.departures.get(station);
  }

  stopsAt(station: string): boolean {
    return this.departures.has(station);
  }
}

class TimetableProxy {
  private get real(): Timetable {
    const value = new Timetable();
    Object.defineProperty(this, 'real', { value });
    return value;
  }

  nextTrain(station: string): string | undefined {
    return this.real.nextTrain(station);
  }

  stopsAt(station: string): boolean {
    return this.real.stopsAt(station);
  }
}

export const timetable = new TimetableProxy();
