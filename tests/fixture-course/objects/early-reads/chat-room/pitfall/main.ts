import { Room } from './room.ts';

class Member {
  readonly name: string;

  constructor(room: Room, name: string) {
    room.add(this);
    this.name = name;
  }

  label(): string {
    return this.name;
  }
}

class Host extends Member {
  readonly badge = '[host]';

  override label(): string {
    return `${this.badge} ${this.name}`;
  }
}

export function admit(room: Room, name: string): void {
  new Member(room, name);
}

export function admitHost(room: Room, name: string): void {
  new Host(room, name);
}

// @picture Member
const lobby = new Room();
admit(lobby, 'Ada');
admitHost(lobby, 'Grace');
console.log(lobby.members.map((member) => member.label()));
