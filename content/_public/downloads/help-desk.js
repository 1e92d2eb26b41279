// A help desk that leaks. Call serve(1000) to open and close 1,000 tickets.

class Ticket {
  constructor(id) {
    this.id = id;
    this.screenshot = new Array(500).fill(0);
  }
}

class Search {
  constructor(words) {
    this.words = words;
  }
}

class HelpDesk {
  searches = [];
  reminders = new Map();

  open(id) {
    const ticket = new Ticket(id);
    const remind = () => `ticket ${ticket.id} is waiting`;
    this.reminders.set(id, remind);
  }

  search(words) {
    this.searches.push(new Search(words));
    if (this.searches.length > 1500) this.searches.shift();
  }

  close(url) {
    this.reminders.delete(url.replace('/tickets/', ''));
  }
}

let lastId = 0;
globalThis.desk = new HelpDesk();
globalThis.serve = (count) => {
  for (let i = 0; i < count; i++) {
    const id = ++lastId;
    globalThis.desk.open(id);
    globalThis.desk.search(`printer ${id}`);
    globalThis.desk.close(`/tickets/${id}`);
  }
};
