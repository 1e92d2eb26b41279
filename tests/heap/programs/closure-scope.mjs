// grows: Report
// names: summaries -> describe -> report
// holder: scope
// A small closure is kept on purpose. It shares its scope with one that mentions the big report.
import { rounds } from './_rounds.mjs';

class Report {
  constructor(id) {
    this.id = id;
    this.lines = new Array(200).fill(0);
  }
}
const summaries = [];
function summarize(id) {
  const report = new Report(id);
  const count = () => report.lines.length;
  const total = count();
  return function describe() {
    return total + ' lines';
  };
}
async function handle(id) {
  summaries.push(summarize(id));
}

await rounds(handle, 1000);
