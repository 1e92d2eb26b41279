import './late.ts';
