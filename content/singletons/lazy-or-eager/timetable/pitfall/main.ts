import { timetable } from './timetable.ts';

console.log('stops at Bern:', timetable.stopsAt('Bern'));
console.log('next train:', timetable.nextTrain('Bern'));
console.log('stops at Bern:', timetable.stopsAt('Bern'));
