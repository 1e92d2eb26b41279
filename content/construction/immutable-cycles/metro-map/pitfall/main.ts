interface Station {
  readonly id: number;
  readonly name: string;
  readonly neighbours: readonly Station[];
}

interface Metro {
  readonly stations: readonly Station[];
}

export function buildMetro(): Metro {
  const docks = { id: 1, name: 'Docks', neighbours: [] as Station[] };
  const market = { id: 2, name: 'Market', neighbours: [docks] };
  docks.neighbours.push(market);
  return { stations: [docks, market] };
}

export function neighboursOf(metro: Metro, id: number): string[] {
  const station = metro.stations.find((station) => station.id === id);
  return station?.neighbours.map(({ name }) => name) ?? [];
}

export function rename(metro: Metro, id: number, name: string): Metro {
  const stations = metro.stations.map((station) =>
    station.id === id ? { ...station, name } : station,
  );
  return { ...metro, stations };
}

const metro = rename(buildMetro(), 1, 'Harbour');
const names = metro.stations.map(({ name }) => name);
console.log('stations:', names);
console.log('next to Market:', neighboursOf(metro, 2));
