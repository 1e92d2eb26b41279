/** Reads V8's heap snapshot format, in which nodes and edges are runs of numbers. */
export function readSnapshot(text) {
  const { snapshot, nodes, edges, strings } = JSON.parse(text);
  const { node_fields, edge_fields, node_types, edge_types } = snapshot.meta;
  const objects = [];
  let edgeAt = 0;
  for (let at = 0; at < nodes.length; at += node_fields.length) {
    const field = (name) => nodes[at + node_fields.indexOf(name)];
    const links = Array.from({ length: field('edge_count') }, () => {
      const [kind, name, to] = edges.slice(edgeAt, (edgeAt += edge_fields.length));
      const type = edge_types[0][kind];
      const numbered = type === 'element' || type === 'hidden';
      return { type, name: numbered ? String(name) : strings[name], to: to / node_fields.length };
    });
    objects.push({ type: node_types[0][field('type')], name: strings[field('name')], links });
  }
  return objects;
}

const isA = (className) => (object) => object.type === 'object' && object.name === className;

export const countOf = (objects, className) => objects.filter(isA(className)).length;

/** The shortest strong path from a `holder` to a `held`, written from the `held` outwards. */
export function retainers(objects, held, holder) {
  const paths = new Map([[objects.find(isA(holder)), []]]);
  for (const [object, path] of paths) {
    if (isA(held)(object)) return [held, ...path];
    for (const { type, name, to } of object.links) {
      if (type === 'weak' || paths.has(objects[to])) continue;
      paths.set(objects[to], [`${/^\d+$/.test(name) ? 'n' : name} in ${label(object)}`, ...path]);
    }
  }
  throw new Error(`No ${holder} holds a ${held}.`);
}

/** As the Retainers pane writes it, less the ids. */
function label({ type, name }) {
  if (type === 'array' && !name) return '(internal array)[]';
  if (type === 'closure') return `${name}()`;
  return name.replace(/^(system \/ \w+).*/, '$1');
}
