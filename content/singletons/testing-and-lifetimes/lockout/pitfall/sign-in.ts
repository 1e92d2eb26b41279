export class Attempts {
  static readonly instance = new Attempts();

  wrong = 0;
}

export class SignInForm {
  private readonly attempts = Attempts.instance;

  submit(password: string): string {
    if (this.attempts.wrong >= 3) return 'locked';
    if (password === 'sesame') return 'welcome';
    this.attempts.wrong += 1;
    return 'try again';
  }
}
