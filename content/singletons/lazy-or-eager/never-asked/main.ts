class Thesaurus {
  static readonly instance = new Thesaurus();

  private constructor() {
    console.log('loading the thesaurus');
  }
}

console.log('editor ready');
