import { coursesAfter, coursesOf, edgeOf, headOf, kindOfEdge } from '../network/network';
import { componentsOf, type Components } from './fragments';
import { isOpenToCallers, isUsable, type Graph } from './graph';
import { Router } from './router';
import { courseOf, type Yard } from './spot';

/** More roads than this behind a gate are no yard. */
const MAX_YARD_EDGES = 2000;
/** On an island, this much joined-up road is public. */
const ISLAND_METRES = 2000;

/** How an edge is joined to the public roads. */
export type Connection =
  | { type: 'joined'; yard?: undefined }
  /** Through a gate or by a private road. */
  | { type: 'private'; yard: Yard }
  /** The map shows why not: a fallen bridge, say. */
  | { type: 'severed'; yard?: Yard }
  /** By one-way roads only, or not at all, which is often a slip of the mapper's. */
  | { type: 'loose'; yard?: Yard };

interface Surroundings extends Yard {
  isPrivate: boolean;
  isSevered: boolean;
}

export class Connections {
  private readonly router: Router;
  private readonly components: Components;
  private readonly known = new Map<number, Connection>();

  constructor(private readonly graph: Graph) {
    this.router = new Router(graph);
    this.components = componentsOf(graph);
  }

  of(edge: number): Connection {
    const { mainlandMetres } = this.components;
    if (this.isJoined(edge, mainlandMetres)) return { type: 'joined' };
    if (!this.known.has(edge)) {
      const around = this.surroundingsOf(edge, mainlandMetres);
      const isIsland = around.mouths.length === 0;
      const plain = { type: around.isSevered ? 'severed' : 'loose' } as const;
      const connection = isIsland ? plain : this.connectionIn(edge, around);
      for (const other of around.edges) {
        if (!isIsland || this.isJoined(other, ISLAND_METRES)) this.known.set(other, connection);
      }
      if (!this.known.has(edge)) {
        const local = this.surroundingsOf(edge, ISLAND_METRES);
        const { edges, mouths } = local;
        // It is as far from the mainland as its island is, whatever its own gate.
        const own = mouths.length > 0 ? { ...plain, yard: { edges, mouths } } : plain;
        for (const other of edges) this.known.set(other, own);
      }
    }
    return this.known.get(edge)!;
  }

  private connectionIn(edge: number, { edges, mouths, isPrivate }: Surroundings): Connection {
    const yard = { edges, mouths };
    const middle = { edge, along: this.graph.network.metres[edge] / 2, yard };
    const hasLawfulWay = [this.router.entries(middle), this.router.exits(middle)].every((links) =>
      links.some(({ parts }) =>
        parts.every((part) => isOpenToCallers(this.graph.passageOf(courseOf(part)).bar)),
      ),
    );
    return isPrivate && hasLawfulWay ? { type: 'private', yard } : { type: 'loose', yard };
  }

  private isJoined(edge: number, leastMetres: number): boolean {
    const middle = { edge, along: this.graph.network.metres[edge] / 2 };
    return [this.router.entries(middle), this.router.exits(middle)].every((links) =>
      links.some(({ vertex }) => this.components.metresAround(vertex) >= leastMetres),
    );
  }

  /** Spreads from an edge, through gates and against one-way roads, as far as the public roads. */
  private surroundingsOf(start: number, publicMetres: number): Surroundings {
    const { graph, components } = this;
    const { network, turns } = graph;
    const [edges, junctions, mouths] = [new Set([start]), new Set<number>(), [] as number[]];
    let [isPrivate, isSevered] = [false, false];
    for (const edge of edges) {
      if (edges.size > MAX_YARD_EDGES)
        return { edges: [...edges], mouths: [], isPrivate, isSevered };
      for (const course of coursesOf(edge)) {
        isPrivate ||= graph.passageOf(course).bar === 'private';
        const junction = headOf(network, course);
        if (junctions.has(junction)) continue;
        junctions.add(junction);
        const bar = graph.barAt(junction);
        isPrivate ||= bar === 'private';
        isSevered ||= bar === 'ruined' || bar === 'ford';
        if (!isOpenToCallers(bar)) continue;
        const sizes = bar ? [] : turns.verticesAt(junction).map(components.metresAround);
        if (sizes.some((metres) => metres >= publicMetres)) mouths.push(junction);
        else {
          for (const next of coursesAfter(network, course).map(edgeOf)) {
            if (isUsable(graph, next)) edges.add(next);
            else isSevered ||= this.severs(next);
          }
        }
      }
    }
    return { edges: [...edges].sort((a, b) => a - b), mouths, isPrivate, isSevered };
  }

  /** Whether a shut edge spans something that cannot be driven round. */
  private severs(edge: number): boolean {
    const { bar } = this.graph.passageOf(coursesOf(edge)[0]);
    const { bridge, roadClass } = kindOfEdge(this.graph.network, edge);
    if (roadClass === 'path') return false;
    return bridge || roadClass === 'ferry' || bar === 'ruined' || bar === 'ford';
  }
}
