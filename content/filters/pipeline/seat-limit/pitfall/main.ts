import { createApp, int, post } from 'lab/mvc';

class Bookings {
  @post('/bookings', int('seats'))
  @post('/book/{seats}', int('seats'))
  book(seats: number) {
    return `${seats} seats booked`;
  }
}

export const app = createApp(Bookings);

app.use(async function seatLimit({ request, response }, next) {
  const seats = Number(request.query.get('seats'));
  if (seats <= 6) return next();
  response.statusCode = 400;
  response.write('six at most');
});

for (const url of ['/bookings?seats=2', '/bookings?seats=40', '/book/40']) {
  const reply = await app.send(`POST ${url}`);
  console.log(url, reply.status, reply.body);
}
