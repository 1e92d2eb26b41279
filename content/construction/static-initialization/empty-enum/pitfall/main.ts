const registry = new Map<string, Priority>();

// @picture static Priority
export class Priority {
  static readonly all = [...registry.values()];

  static readonly low = new Priority('low');
  static readonly high = new Priority('high');

  private constructor(readonly label: string) {
    registry.set(label, this);
  }

  static parse(label: string): Priority | undefined {
    return registry.get(label);
  }
}

const labels = Priority.all.map((priority) => priority.label);
console.log('menu:', labels);
console.log('by name:', Priority.parse('high'));
