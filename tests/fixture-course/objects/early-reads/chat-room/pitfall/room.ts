export class Room {
  readonly members: { label(): string }[] = [];

  add(member: { label(): string }): void {
    this.members.push(member);
    console.log(`${member.label()} joined`);
  }
}
