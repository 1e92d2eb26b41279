import { get, text, unauthorized, use } from 'lab/mvc';
import type { AuthorizationFilterContext, HttpContext } from 'lab/mvc';

export const payroll = { lookups: 0 };

class SignedIn {
  onAuthorization(context: AuthorizationFilterContext) {
    if (!context.user) context.result = unauthorized();
  }
}

@use(new SignedIn())
export class Payslips {
  @get('/payslip', text('month'))
  show(month: string, { user }: HttpContext) {
    payroll.lookups++;
    return `${user}'s payslip for ${month}`;
  }
}
