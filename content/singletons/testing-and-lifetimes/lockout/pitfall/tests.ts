import { SignInForm } from './sign-in.ts';

export const tests = {
  'three wrong passwords lock the account'() {
    const form = new SignInForm();
    for (const guess of ['a', 'b', 'c']) form.submit(guess);
    return form.submit('sesame') === 'locked';
  },

  'the right password gets in'() {
    const form = new SignInForm();
    return form.submit('sesame') === 'welcome';
  },
};
