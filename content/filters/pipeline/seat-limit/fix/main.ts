import { badRequest, createApp, int, post } from 'lab/mvc';

class Bookings {
  @post('/bookings', int('seats'))
  @post('/book/{seats}', int('seats'))
  book(seats: number) {
    return `${seats} seats booked`;
  }
}

export const app = createApp(Bookings);

app.filters.add({
  name: 'seatLimit',
  onActionExecuting(context) {
    const seats = Number(context.actionArguments.seats);
    if (seats > 6) context.result = badRequest('six at most');
  },
});

for (const url of ['/bookings?seats=2', '/bookings?seats=40', '/book/40']) {
  const reply = await app.send(`POST ${url}`);
  console.log(url, reply.status, reply.body);
}
