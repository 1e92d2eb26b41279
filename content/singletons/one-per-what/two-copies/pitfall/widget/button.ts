import { locale } from './locale.ts';

export function buttonLabel(): string {
  return locale.language === 'fr' ? 'Acheter' : 'Buy';
}
