import { edgeOf, reverseOf, type Restriction } from '../network/network';

export const FORBIDDEN = -1;

/** How many edges past a restriction a U-turn is still seen as a way around it. */
const U_TURN_REACH = 12;

export interface Streets {
  junctionCount: number;
  tail: Int32Array;
  /** The courses that may be driven from a junction. */
  exits(junction: number): number[];
}

/**
 * Turn restrictions as extra vertices. Each stands for a junction reached by the start of some
 * forbidden sequence of courses, so a network pays only for the junctions that have restrictions.
 */
export class Turns {
  /** The courses just driven, for each extra vertex. Vertices are numbered after the junctions. */
  readonly histories: number[][] = [];
  private readonly forbidden = new Set<string>();
  private readonly vertices = new Map<string, number>();
  private readonly afterOne = new Map<number, number>();
  private readonly copies = new Map<number, number[]>();

  constructor(
    private readonly streets: Streets,
    restrictions: Restriction[],
  ) {
    for (const { path, to, only } of restrictions) {
      for (let length = 1; length <= path.length; length++) {
        const driven = path.slice(0, length);
        const named = length < path.length ? [path[length]] : to;
        for (const exit of streets.exits(this.headOf(path[length - 1]))) {
          const isNamed = named.includes(exit);
          if (only ? !isNamed : isNamed && length === path.length) this.forbid([...driven, exit]);
          else this.forbidUTurns([...driven, exit]);
        }
      }
    }
  }

  headOf(course: number): number {
    return this.streets.tail[reverseOf(course)];
  }

  /** The junction's own vertex, and its extra ones. */
  verticesAt(junction: number): number[] {
    return [junction, ...(this.copies.get(junction) ?? [])];
  }

  /** Where a course leads when nothing before it matters. */
  enter(course: number): number {
    return this.afterOne.get(course) ?? this.headOf(course);
  }

  follow(history: number[], course: number): number {
    const driven = [...history, course];
    const endings = driven.map((_, start) => driven.slice(start).join());
    if (endings.some((ending) => this.forbidden.has(ending))) return FORBIDDEN;
    const longest = endings.find((ending) => this.vertices.has(ending));
    return longest ? this.vertices.get(longest)! : this.headOf(course);
  }

  private forbid(sequence: number[]): void {
    this.forbidden.add(sequence.join());
    for (let length = 1; length < sequence.length; length++) {
      const history = sequence.slice(0, length);
      if (this.vertices.has(history.join())) continue;
      const vertex = this.streets.junctionCount + this.histories.push(history) - 1;
      const junction = this.headOf(history[length - 1]);
      this.vertices.set(history.join(), vertex);
      this.copies.set(junction, [...(this.copies.get(junction) ?? []), vertex]);
      if (length === 1) this.afterOne.set(history[0], vertex);
    }
  }

  /** Ways are split wherever a tag changes, and a truck cannot turn round at such a place. */
  private forbidUTurns(start: number[]): void {
    const driven = [...start];
    for (let step = 0; step < U_TURN_REACH; step++) {
      const last = driven.at(-1)!;
      const exits = this.streets.exits(this.headOf(last));
      const onward = exits.filter((exit) => edgeOf(exit) !== edgeOf(last));
      if (onward.length !== 1) return;
      if (exits.includes(reverseOf(last))) this.forbid([...driven, reverseOf(last)]);
      driven.push(onward[0]);
    }
  }
}
