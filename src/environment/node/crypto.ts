// Only what the Web Crypto API has too. A program that uses more is not given this.
export const webcrypto = crypto;
export const randomUUID = (): string => crypto.randomUUID();
export const getRandomValues = crypto.getRandomValues.bind(crypto);

export default { webcrypto, randomUUID, getRandomValues };
