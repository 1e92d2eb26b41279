// Only what the Web Crypto API has too. A program that uses more is not given this.
export default {
  webcrypto: crypto,
  randomUUID: (): string => crypto.randomUUID(),
  getRandomValues: crypto.getRandomValues.bind(crypto),
};
