export const app = 'shop';
