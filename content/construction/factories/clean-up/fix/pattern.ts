export interface Pattern {
  matches(file: string): boolean;
}

export function parsePattern(text: string): Pattern {
  return text[0] === '*' ? new Wildcard(text) : new ExactName(text);
}

class ExactName implements Pattern {
  constructor(private readonly name: string) {}

  matches(file: string): boolean {
    return file === this.name;
  }
}

class Wildcard implements Pattern {
  constructor(private readonly text: string) {}

  matches(file: string): boolean {
    return file.endsWith(this.text.slice(1));
  }
}
