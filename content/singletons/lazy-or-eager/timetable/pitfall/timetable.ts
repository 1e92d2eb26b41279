import { readDepartures } from './file.ts';

class Timetable {
  private departures = new Map<string, string>();
  private loaded = false;

  private load(): void {
    this.departures = readDepartures();
    this.loaded = true;
  }

  nextTrain(station: string): string | undefined {
    if (!this.loaded) this.load();
    return this.departures.get(station);
  }

  stopsAt(station: string): boolean {
    return this.departures.has(station);
  }
}

export const timetable = new Timetable();
