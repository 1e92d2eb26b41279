import { bind, get, ok } from 'lab/mvc';

// A binder of our own, which turns the id in the path into a record.
const employee = bind('employee', ({ request }) => {
  const { id } = request.routeValues;
  console.log('loading employee', id);
  return { id, team: 'Accounts' };
});

export class Profiles {
  @get('/staff/{id}', employee)
  show({ team }: { team: string }) {
    console.log('the action runs');
    return ok(`works in ${team}`);
  }
}
