/** A class the container can build. `static inject = [Clock]` lists its constructor's services. */
export interface Injectable<Instance = object> {
  new (...args: never[]): Instance;
  readonly inject?: readonly ServiceKey[];
}

/** Services are registered and found by class, which may be abstract. */
export type ServiceKey<Service = unknown> = abstract new (...args: never[]) => Service;
type Create<Service> = (services: Services) => Service;

interface Registration {
  lifetime: 'singleton' | 'scoped' | 'transient';
  create: Create<unknown>;
}

/** A service container. The app has the root; each request gets a scope of it. */
export class Services {
  readonly #root: Services;
  readonly #registrations: Map<ServiceKey, Registration>;
  readonly #instances = new Map<Registration, unknown>();
  readonly #underConstruction = new Set<ServiceKey>();

  constructor(root?: Services) {
    this.#root = root ?? this;
    this.#registrations = root ? root.#registrations : new Map();
  }

  /** One instance for the whole app, made on first use. */
  addSingleton<Service>(key: ServiceKey<Service>, create?: Create<Service>): this {
    return this.#add('singleton', key, create);
  }

  /** One instance for each request. */
  addScoped<Service>(key: ServiceKey<Service>, create?: Create<Service>): this {
    return this.#add('scoped', key, create);
  }

  /** A new instance each time that one is asked for. */
  addTransient<Service>(key: ServiceKey<Service>, create?: Create<Service>): this {
    return this.#add('transient', key, create);
  }

  /** The service registered for this class. Throws if there is none. */
  get<Service>(key: ServiceKey<Service>): Service {
    const registration = this.#registrations.get(key);
    if (!registration) throw new Error(`No service for type '${key.name}' has been registered.`);
    if (registration.lifetime === 'transient') return this.#create(key, registration) as Service;
    const owner = registration.lifetime === 'singleton' ? this.#root : this;
    if (!owner.#instances.has(registration)) {
      owner.#instances.set(registration, owner.#create(key, registration));
    }
    return owner.#instances.get(registration) as Service;
  }

  /** Builds a class that need not be registered, passing its `inject` services and then `args`. */
  activate<Instance>(type: Injectable<Instance>, ...args: unknown[]): Instance {
    const services = (type.inject ?? []).map((key) => this.get(key));
    return new type(...([...services, ...args] as never[]));
  }

  #add(lifetime: Registration['lifetime'], key: ServiceKey, create?: Create<unknown>): this {
    create ??= (services) => services.activate(key as Injectable);
    this.#registrations.set(key, { lifetime, create });
    return this;
  }

  #create(key: ServiceKey, registration: Registration): unknown {
    if (this.#underConstruction.has(key)) {
      const chain = [...this.#underConstruction, key].map(({ name }) => name).join(' -> ');
      throw new Error(`These services depend on each other in a circle: ${chain}.`);
    }
    this.#underConstruction.add(key);
    try {
      return registration.create(this);
    } finally {
      this.#underConstruction.delete(key);
    }
  }
}
