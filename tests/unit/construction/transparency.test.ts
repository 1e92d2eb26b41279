import { describe, expect, test } from 'vitest';
import { tracesOf } from '../../../src/runtime/events.ts';
import { cases } from '../../support/cases.ts';
import { runOnNode } from '../../support/run-on-node.ts';

const attempt = `
function attempt(work) {
  try { console.log(work()); } catch (error) { console.log(error.message, error.stack); }
}`;

const programs = {
  'private fields, identity and shape': `
    const seen = new Set();
    class Subject { #id = 1; 'odd key'; ['a' + 'b'] = 2; constructor() { seen.add(this); } id() { return this.#id; } }
    class Child extends Subject { #id = 2; static #count = 0; constructor(public size = 3) { super(); Child.#count++; } }
    const child = new Child();
    console.log(child, seen.has(child), child.id(), Reflect.ownKeys(child), Child.length);
    console.log(Reflect.ownKeys(Subject), Reflect.ownKeys(Child.prototype));`,
  'getters, traps and printers are not called': `
    const loud = new Proxy({}, new Proxy({}, { get: (_, trap) => void console.log(trap) }));
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    class Noisy {
      get [Symbol.toStringTag]() { console.log('tag'); return ''; }
      static get name() { console.log('name'); return ''; }
      [Symbol.for('nodejs.util.inspect.custom')]() { console.log('inspect'); }
    }
    class Subject {
      a = loud; b = [loud, proxy]; c = new Noisy(); d = Object.create(loud);
      e = { get x() { console.log('x'); return 1; } };
      get total() { console.log('total'); return 1; }
      constructor() {
        Object.defineProperty(this, 'own', { enumerable: true, get: () => console.log('own') });
        this.total + this.own;
      }
    }
    new Subject();`,
  'functions keep their names and receivers': `
    class Base { greet() { return 'hello'; } }
    class Subject extends Base {
      arrow = () => this; plain = function () {}; #hidden = () => {}; Inner = class {};
      greeting = super.greet();
      tag(parts) { return this.greeting + parts[0]; }
      constructor() {
        super();
        console.log(this.#hidden.name, this.tag\`!\`, this?.tag(['?']), (this.tag)(['.']), new this.Inner());
      }
    }
    console.log(new Subject());`,
  'assignment targets and labels': `
    class Subject {
      n = 0; box = { n: 0 }; list = [1, 2];
      constructor() {
        this.n++; ++this.box.n; this.n += 2; this.m ??= 5; this.box.k = 1; delete this.box.k;
        [this.a, ...this.rest] = this.list; ({ n: this.b = this.n } = this.box);
        for (this.key in this.box); for (this.item of this.list);
        outer: for (const x of this.list) for (const y of this.list) continue outer;
        if (this.n) for (const x of this.list) this.n += x; else this.n = -1;
        delete this?.box?.missing;
      }
    }
    console.log(new Subject());`,
  'engine messages that quote the source': `${attempt}
    class Subject {
      n = 1;
      constructor(which) {
        if (which === 0) this.missing();
        if (which === 1) { for (const x of this.missing); }
        if (which === 2) [...this.missing];
        if (which === 3) { const { a } = this.missing; }
        if (which === 4) (this.n + this.n).missing();
        if (which === 5) new this.missing();
        if (which === 6) [1, ...this.n];
        if (which === 7) this.n[this.n]();
        if (which === 8) { const [a] = this.n; }
        if (which === 9) Math.max(...this.missing);
        if (which === 10) late.value;
        if (which === 11) this.n.toFixed(this.n).missing();
      }
    }
    for (let which = 0; which < 12; which++) attempt(() => new Subject(which));
    const late = {};`,
  'the lines of errors': `${attempt}
    function fail() {
      throw new RangeError('no');
    }
    class Subject {
      list = [
        1,
        fail(),
      ];
    }
    class Child extends Subject {}
    class Grandchild extends Child {
      constructor(early) {
        if (early) this.list.length;
        super();
      }
    }
    attempt(() => new Subject());
    attempt(() => new Grandchild(false));
    attempt(() => new Grandchild(true));
    new Child();`,
  'unusual constructors': `
    let only;
    class Subject { constructor() { return (only ??= Object.freeze(this)); } }
    class Child extends Subject {}
    class Either extends Error {
      constructor(flag) { if (flag) { super('a'); return; } const go = () => super(later()); go(); function later() { return 'b'; } }
    }
    console.log(new Child() === new Child(), new Either(true).message, new Either(false).message);`,
  'static fields, blocks and decorators': `
    const logged = (value, context) => void console.log(context.kind, context.name);
    @logged class Decorated { @logged size = 1; @logged accessor open = true; }
    class Subject extends Decorated {
      static first = new Subject();
      static #second = () => 2;
      static { var local = Subject.#second.name; console.log(local, this.third); }
      static {}
      static third;
    }
    console.log(Subject, Subject.first.open);`,
};

describe('asking for a picture changes nothing that a program prints', () => {
  test.each(Object.entries(programs))('%s', async (_name, source) => {
    const plain = await runOnNode(source);
    const drawn = await runOnNode(`${source}\n// @picture Subject\n// @picture static Subject`);
    expect(drawn.lines).toEqual(plain.lines);
    expect(plain.lines).not.toEqual([]);
    expect(tracesOf(plain.events, 'construction')).toEqual([]);
    expect(tracesOf(drawn.events, 'construction').length).toBeGreaterThan(1);
  });

  test.each(cases.filter(({ name }) => !name.startsWith('threads')))(
    'the case $name',
    async ({ files, expected }) => {
      const main = `${files['main.ts']}\nclass Drawn {}\n// @picture Drawn`;
      expect((await runOnNode({ ...files, 'main.ts': main })).output).toBe(expected);
    },
  );
});
