class Trip {
  readonly from: string;
  readonly to: string;
  readonly label: string;
  private readonly findPartner: () => Trip;

  constructor(from: string, to: string, findPartner: () => Trip) {
    this.to = to;
    this.findPartner = findPartner;
    this.from = from;
    this.label = `${from} to ${to}`;
  }

  get partner(): Trip {
    return this.findPartner();
  }
}

export function roundTrip(from: string, to: string): Trip {
  const out: Trip = new Trip(from, to, () => back);
  const back: Trip = new Trip(out.to, out.from, () => out);
  return out;
}

// @picture Trip
const ticket = roundTrip('Oslo', 'Bergen');
console.log('out:', ticket.label);
console.log('back:', ticket.partner.label);
