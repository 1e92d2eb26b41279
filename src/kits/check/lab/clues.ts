/**
 * What other lab modules saw go wrong during the current check, out of its sight. If the check
 * fails, the latest follows its message.
 */
export const clues: string[] = [];
