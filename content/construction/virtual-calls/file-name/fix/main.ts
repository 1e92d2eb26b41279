abstract class Report {
  readonly fileName: string;

  constructor(private readonly heading: string) {
    this.fileName = `${heading}.csv`;
  }

  title(): string {
    return this.heading;
  }
}

export class SalesReport extends Report {
  constructor(month: string) {
    super(`sales-${month}`);
  }
}

// @picture SalesReport
const report = new SalesReport('march');
console.log('saved as', report.fileName);
console.log('title is', report.title());
