import './legacy-util.ts';

export { default } from 'assert';
