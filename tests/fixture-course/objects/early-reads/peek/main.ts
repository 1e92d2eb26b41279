class Ticket {
  seat: string;

  constructor(seat: string) {
    show(this);
    this.seat = seat;
  }
}

function show(ticket: Ticket): void {
  console.log('seat', ticket.seat);
}

show(new Ticket('14C'));
