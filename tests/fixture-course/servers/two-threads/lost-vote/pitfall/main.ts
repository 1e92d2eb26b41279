import { spawn } from 'lab/threads';
import { createCounter, vote } from './counter.ts';

// Created once, before there is a second thread to race with.
export const counter = createCounter();

await Promise.all([spawn(vote, counter), spawn(vote, counter)]);
console.log(`2 votes cast, ${counter.votes[0]} counted`);
