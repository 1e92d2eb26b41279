export class Attempts {
  wrong = 0;
}

export class SignInForm {
  constructor(private readonly attempts: Attempts) {}

  submit(password: string): string {
    if (this.attempts.wrong >= 3) return 'locked';
    if (password === 'sesame') return 'welcome';
    this.attempts.wrong += 1;
    return 'try again';
  }
}
