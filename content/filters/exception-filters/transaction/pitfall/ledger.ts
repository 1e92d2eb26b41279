import { post, text } from 'lab/mvc';

export const ledger = {
  balances: { ada: 100, lin: 0 } as Record<string, number>,

  add(account: string, amount: number): void {
    const balance = this.balances[account];
    if (balance === undefined) throw new Error(`No account for ${account}`);
    this.balances[account] = balance + amount;
  },

  begin() {
    const before = { ...this.balances };
    return {
      commit: () => console.log('commit'),
      rollBack: () => {
        this.balances = before;
        console.log('roll back');
      },
    };
  },
};

export class Transfers {
  @post('/transfer', text('to'))
  transfer(to: string) {
    ledger.add('ada', -30);
    ledger.add(to, 30);
    return 'Sent';
  }
}
