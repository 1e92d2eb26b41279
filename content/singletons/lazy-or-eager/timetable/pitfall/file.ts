export function readDepartures(): Map<string, string> {
  console.log('reading the timetable');
  return new Map([
    ['Basel', '08:04'],
    ['Bern', '08:31'],
  ]);
}
