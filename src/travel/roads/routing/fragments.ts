import { edgeOf } from '../network/network';
import type { Adjacency, Graph } from './graph';

/** A part of the network with this much road is an island or a region, and not a fragment. */
const REGION_METRES = 100_000;

/** The parts of a graph within which every road can be reached from every other. */
export interface Components {
  /** The length of the roads in a vertex's component. */
  metresAround(vertex: number): number;
  /** A component with this much road is mainland: the largest always is. */
  mainlandMetres: number;
}

export function componentsOf(graph: Graph): Components {
  const { first, head, course, network } = graph;
  const component = strongComponents(graph);
  const metres = new Float32Array(component.length);
  let most = 0;
  for (let vertex = 0; vertex < component.length; vertex++) {
    const own = component[vertex];
    for (let arc = first[vertex]; arc < first[vertex + 1]; arc++) {
      if (component[head[arc]] === own) metres[own] += network.metres[edgeOf(course[arc])] / 2;
    }
    most = Math.max(most, metres[own]);
  }
  return {
    metresAround: (vertex) => metres[component[vertex]],
    mainlandMetres: Math.min(most, REGION_METRES),
  };
}

/** Tarjan's algorithm without recursion. A component is named by one of its vertices. */
function strongComponents({ first, head }: Adjacency): Int32Array {
  const count = first.length - 1;
  const component = new Int32Array(count).fill(-1);
  const [order, low, path, unassigned] = Array.from({ length: 4 }, () => new Int32Array(count));
  const nextArc = first.slice();
  let [visited, depth, waiting] = [0, 0, 0];
  const visit = (vertex: number): void => {
    order[vertex] = low[vertex] = ++visited;
    path[depth++] = unassigned[waiting++] = vertex;
  };

  for (let root = 0; root < count; root++) {
    if (order[root] === 0) visit(root);
    while (depth > 0) {
      const vertex = path[depth - 1];
      if (nextArc[vertex] < first[vertex + 1]) {
        const next = head[nextArc[vertex]++];
        if (order[next] === 0) visit(next);
        else if (component[next] < 0) low[vertex] = Math.min(low[vertex], order[next]);
        continue;
      }
      if (--depth > 0) low[path[depth - 1]] = Math.min(low[path[depth - 1]], low[vertex]);
      if (low[vertex] < order[vertex]) continue;
      while (component[vertex] < 0) component[unassigned[--waiting]] = vertex;
    }
  }
  return component;
}
