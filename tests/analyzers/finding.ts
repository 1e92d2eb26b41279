/** One complaint of one tool. */
export interface Finding {
  /** The absolute path of the copy that the tool read. */
  file: string;
  line: number;
  /** As the tool names it: `TS2612`, `require-atomic-updates` or `CA2214`. */
  rule: string;
}
