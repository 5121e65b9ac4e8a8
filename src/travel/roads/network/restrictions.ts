import type { TurnRule } from '../extract/turn-rule';
import { coursesOf, edgeOf, reverseOf, type Restriction } from './network';

interface Layout {
  tail: Int32Array;
  /** A way's edges, in order. */
  edgesOf(way: number): number[];
  junctionOf(node: number): number;
}

/** A mapped rule in terms of courses. One whose members do not join up gives nothing. */
export function restrictionsOf(rule: TurnRule, layout: Layout): Restriction[] {
  const { tail, edgesOf } = layout;
  const { profiles, only, viaNode, viaWays } = rule;
  const head = (course: number): number => tail[reverseOf(course)];
  const courses = (way: number): number[] => edgesOf(way).flatMap(coursesOf);

  /** The via ways driven end to end from a junction, in whatever order they were listed. */
  function through(junction: number, ways: number[]): number[] | null {
    if (ways.length === 0) return [];
    for (const way of ways) {
      const along = edgesOf(way).map((edge) => coursesOf(edge)[0]);
      const run = [along, along.map(reverseOf).reverse()].find(([one]) => tail[one] === junction);
      if (!run) continue;
      const others = ways.filter((other) => other !== way);
      const rest = through(head(run.at(-1)!), others);
      return rest && [...run, ...rest];
    }
    return null;
  }

  return rule.from.flatMap((fromWay) =>
    courses(fromWay).flatMap((approach) => {
      const isAtVia =
        viaNode === undefined ? viaWays.length > 0 : head(approach) === layout.junctionOf(viaNode);
      const via = isAtVia && through(head(approach), viaWays);
      if (!via) return [];
      const path = [approach, ...via];
      const last = path.at(-1)!;
      const to = rule.to.flatMap((toWay) => {
        const exits = courses(toWay).filter((course) => tail[course] === head(last));
        // From a way to itself is a U-turn, even where the way also goes straight on.
        const isUTurn = toWay === fromWay && via.length === 0;
        return isUTurn ? exits.filter((course) => edgeOf(course) === edgeOf(last)) : exits;
      });
      return to.length > 0 ? [{ profiles, only, path, to }] : [];
    }),
  );
}
