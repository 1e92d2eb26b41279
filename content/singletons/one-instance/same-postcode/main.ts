class Postcode {
  private static readonly pattern = /\d{5}/g;

  static isValid(text: string): boolean {
    return Postcode.pattern.test(text);
  }
}

console.log(Postcode.isValid('10115'));
console.log(Postcode.isValid('10115'));
