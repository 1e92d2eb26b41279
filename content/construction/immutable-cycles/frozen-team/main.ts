class Team {
  readonly players = ['Ana'];

  constructor() {
    Object.freeze(this);
  }
}

const team = new Team();
try {
  team.players.push('Bo');
} catch {
  console.log('refused');
}
console.log(team.players);
