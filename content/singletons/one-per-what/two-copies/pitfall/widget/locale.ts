export const locale = { language: 'en' };
