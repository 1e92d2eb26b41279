type Locale = { language: string };

const KEY = Symbol.for('shop.locale.v1');
const home = globalThis as { [KEY]?: Locale };

export const locale = (home[KEY] ??= { language: 'en' });
