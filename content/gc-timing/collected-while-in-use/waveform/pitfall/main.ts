import { collect } from 'lab/gc';
import { loadWaveform } from './waveform.ts';

const samples = loadWaveform(2);
console.log('first paint:', samples.join(' '));
await collect();
console.log('repaint:    ', samples.join(' '));
