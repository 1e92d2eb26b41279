export class Fighter {
  private damage = 0;

  get health(): number {
    return this.fullHealth() - this.damage;
  }

  protected fullHealth(): number {
    return 100;
  }

  hit(damage: number): void {
    this.damage += damage;
  }

  isDown(): boolean {
    return this.health <= 0;
  }
}

export class Knight extends Fighter {
  constructor(readonly armour: number) {
    super();
  }

  protected override fullHealth(): number {
    return 100 + this.armour * 10;
  }
}

// @picture Knight
const knight = new Knight(5);
console.log('health:', knight.health);
knight.hit(500);
console.log('down after 500 damage:', knight.isDown());
