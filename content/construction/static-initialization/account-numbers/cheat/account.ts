// @picture static Account
export class Account {
  private static readonly ledger = new Map<number, Account>();
  static readonly house = { owner: 'The bank', number: 1000 };
  private static nextNumber = 1001;

  readonly number: number;

  constructor(readonly owner: string) {
    this.number = Account.nextNumber++;
    Account.ledger.set(this.number, this);
  }

  static find(number: number): Account | undefined {
    return Account.ledger.get(number);
  }
}
