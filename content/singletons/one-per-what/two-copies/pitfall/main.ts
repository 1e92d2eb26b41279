import { locale } from './locale.ts';
import { buttonLabel } from './widget/button.ts';

locale.language = 'fr';

console.log('language:', locale.language);
console.log('button:', buttonLabel());
