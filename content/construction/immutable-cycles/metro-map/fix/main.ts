interface Station {
  readonly id: number;
  readonly name: string;
}

interface Metro {
  readonly stations: readonly Station[];
  readonly edges: readonly (readonly [number, number])[];
}

export function buildMetro(): Metro {
  const docks = { id: 1, name: 'Docks' };
  const market = { id: 2, name: 'Market' };
  return { stations: [docks, market], edges: [[1, 2]] };
}

export function neighboursOf(metro: Metro, id: number): string[] {
  const ids = metro.edges.filter((edge) => edge.includes(id)).flat();
  return metro.stations
    .filter((station) => station.id !== id && ids.includes(station.id))
    .map(({ name }) => name);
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
