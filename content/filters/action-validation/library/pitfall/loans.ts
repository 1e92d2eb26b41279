import { body, post, statusCode } from 'lab/mvc';

interface Loan {
  book: string;
  days: number;
}

const loan = body<Loan>('loan', {
  days: (days) => (days >= 1 && days <= 28) || 'must be from 1 to 28',
});

export const onLoan = new Map<string, number>();

export class Loans {
  @post('/loans', loan)
  borrow({ book, days }: Loan) {
    if (onLoan.has(book)) return statusCode(409, 'already out');
    onLoan.set(book, days);
    return statusCode(201, 'ready to collect');
  }

  @post('/renewals', loan)
  renew({ book, days }: Loan) {
    onLoan.set(book, days);
    return 'renewed';
  }
}
