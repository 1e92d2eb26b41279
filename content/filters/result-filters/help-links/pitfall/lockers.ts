import {
  int,
  notFound,
  ok,
  post,
  statusCode,
  unauthorized,
  use,
} from 'lab/mvc';

@use({
  name: 'SignedIn',
  onAuthorization(context) {
    if (!context.user) context.result = unauthorized('Sign in first');
  },
})
@use({
  name: 'Apologise',
  onException(context) {
    context.result = statusCode(503, 'The door is stuck');
  },
})
export class Lockers {
  @post('/lockers/{id}/open', int('id'))
  open(id: number) {
    if (id === 13) throw new Error('The motor stalled');
    return id <= 20 ? ok(`Locker ${id} is open`) : notFound('No such locker');
  }
}
