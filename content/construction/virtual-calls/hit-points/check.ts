import { check, expect } from 'lab/check';
import { Fighter, Knight } from './main.ts';

check('a plain fighter starts with 100 health', () => {
  expect(new Fighter().health).toBe(100);
});

check('each point of armour adds 10', () => {
  expect(new Knight(2).health).toBe(120);
  expect(new Knight(7).health).toBe(170);
});

check('a knight with 3 armour falls at 130 damage, not before', () => {
  const knight = new Knight(3);
  const state = () => (knight.isDown() ? 'down' : 'standing');
  knight.hit(129);
  expect(state()).toBe('standing');
  knight.hit(1);
  expect(state()).toBe('down');
});
