// @picture static Account
export class Account {
  private static readonly ledger = new Map<number, Account>();
  static readonly house = new Account('The bank');

  readonly number: number;

  constructor(readonly owner: string) {
    this.number = 1000 + Account.ledger.size;
    Account.ledger.set(this.number, this);
  }

  static find(number: number): Account | undefined {
    return Account.ledger.get(number);
  }
}
