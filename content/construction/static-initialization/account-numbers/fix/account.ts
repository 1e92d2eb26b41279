// @picture static Account
export class Account {
  private static readonly ledger = new Map<number, Account>();
  private static nextNumber = 1000;
  // Keep this last: the constructor uses the fields above.
  static readonly house = new Account('The bank');

  readonly number: number;

  constructor(readonly owner: string) {
    this.number = Account.nextNumber++;
    Account.ledger.set(this.number, this);
  }

  static find(number: number): Account | undefined {
    return Account.ledger.get(number);
  }
}
