export interface Pattern {
  matches(file: string): boolean;
}

export class ExactName implements Pattern {
  constructor(private readonly name: string) {}

  matches(file: string): boolean {
    return file === this.name;
  }
}

export class Wildcard implements Pattern {
  constructor(private readonly text: string) {}

  matches(file: string): boolean {
    return file.endsWith(this.text.slice(1));
  }
}
