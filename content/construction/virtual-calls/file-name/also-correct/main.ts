abstract class Report {
  get fileName(): string {
    return `${this.title()}.csv`;
  }

  abstract title(): string;
}

export class SalesReport extends Report {
  private readonly topic = 'sales';

  constructor(private readonly month: string) {
    super();
  }

  title(): string {
    return `${this.topic}-${this.month}`;
  }
}

// @picture SalesReport
const report = new SalesReport('march');
console.log('saved as', report.fileName);
console.log('title is', report.title());
