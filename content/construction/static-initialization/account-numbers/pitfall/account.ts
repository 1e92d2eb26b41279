// @picture static Account
export class Account {
  private static readonly ledger = new Map<number, Account>();
  static readonly house = new Account('The bank');
  private static nextNumber = 1000;

  readonly number: number;

  constructor(readonly owner: string) {
    this.number = Account.nextNumber++;
    Account.ledger.set(this.number, this);
  }

  static find(number: number): Account | undefined {
    return Account.ledger.get(number);
  }
}
