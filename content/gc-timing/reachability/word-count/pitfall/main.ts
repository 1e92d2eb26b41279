import { alive, collect, watch } from 'lab/gc';
import { wordCount, type Draft } from './word-count.ts';

export const openDrafts = new Map<string, Draft>();

function open(name: string, text: string): void {
  const draft = watch({ text }, name);
  openDrafts.set(name, draft);
  console.log(`${name}: ${wordCount(draft)} words`);
}

open('memo', 'Lunch is at noon');
open('novel', 'It rained all that winter');
openDrafts.delete('memo');

await collect();
console.log('in memory:', alive());
