/** Text that suggests that a program uses this kit. One is asked for by a comment, not an import. */
export function signOf(kit: string): string {
  return kit === 'construction' ? '// @picture' : `'lab/${kit}'`;
}
