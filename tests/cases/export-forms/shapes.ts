export interface Shape {
  sides: number;
}
export const sides = 3;
