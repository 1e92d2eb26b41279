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
  private built: Timetable | undefined;

  private get real(): Timetable {
    return (this.built ??= new Timetable());
  }

  nextTrain(station: string): string | undefined {
    return this.real.nextTrain(station);
  }

  stopsAt(station: string): boolean {
    return this.real.stopsAt(station);
  }
}

export const timetable = new TimetableProxy();
