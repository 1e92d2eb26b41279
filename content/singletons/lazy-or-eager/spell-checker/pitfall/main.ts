import { SpellChecker } from './spelling.ts';

console.log('settings:', SpellChecker.languages.join(', '));
