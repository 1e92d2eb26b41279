class Menu {
  dishes: string[] = [];

  constructor() {
    this.load();
  }

  async load(): Promise<void> {
    console.log('loading');
    this.dishes = await Promise.resolve(['soup', 'pie']);
    console.log('loaded');
  }
}

console.log('dishes:', new Menu().dishes.length);
