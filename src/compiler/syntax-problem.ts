/** Thrown by a step of the compiler to reject the file it is working on. */
export class SyntaxProblem extends Error {
  /** In the TypeScript source. */
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}
