class Trip {
  readonly from: string;
  readonly to: string;
  readonly label: string;
  readonly partner: Trip;

  constructor(from: string, to: string, partner?: Trip) {
    this.to = to;
    this.partner = partner ?? Trip.returnOf(this);
    this.from = from;
    this.label = `${from} to ${to}`;
  }

  static returnOf(out: Trip): Trip {
    return new Trip(out.to, out.from, out);
  }
}

export function roundTrip(from: string, to: string): Trip {
  return new Trip(from, to);
}

// @picture Trip
const ticket = roundTrip('Oslo', 'Bergen');
console.log('out:', ticket.label);
console.log('back:', ticket.partner.label);
