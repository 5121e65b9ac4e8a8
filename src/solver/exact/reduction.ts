import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { sumOf } from '../../model/lists';
import type { Problem } from '../../model/problem';
import { namesBeyond } from '../method';
import { takenBy } from '../takers';
import { soleLatency } from './sole-vehicle';

/** A full table of this many nodes is about 25 MB of text. */
const MAX_NODES = 2_000;
/** A weight this close to a fraction is that fraction, so that 0.3333333 is a third. */
const NEAR = 5e-7;
/** TSPLIB's distances are whole, so other times are written in thousandths of a minute. */
const FINE_UNITS = 1000;

export interface Reduction {
  /** TSPLIB, with the start as node 1. The way back to it is not charged. */
  text: string;
  /** A route's total latency in the file is this many times its loss. */
  scale: number;
}

/** Theorem 2.1: each stop becomes as many unweighted copies as its weight has common parts. */
export function reduceToUnweighted(problem: Problem, name: string): Reduction {
  if (problem.countReturn)
    throw new InputError(t('An unweighted TSPLIB file cannot count the return.'));
  const rules = namesBeyond(problem, takenBy('reduction'));
  if (rules) throw new InputError(t('An unweighted TSPLIB file cannot hold {rules}.', { rules }));
  const open = problem.open.filter((stop) => problem.weight[stop] > 0);
  if (open.length === 0)
    throw new InputError(t('No stop has an urgency, so there is nothing to export.'));
  const { copies, perWeight } = copiesOf(open.map((stop) => problem.weight[stop]));

  const { first, minutes } = soleLatency({ ...problem, open });
  const units = first.every(Number.isInteger) && minutes.every(Number.isInteger) ? 1 : FINE_UNITS;
  const size = open.length;
  const nodes = [
    size,
    ...copies.flatMap((count, stop) => Array.from({ length: count }, () => stop)),
  ];
  const distance = (from: number, to: number): number =>
    Math.round(
      units *
        (from === size || to === size
          ? (first[Math.min(from, to)] ?? 0)
          : minutes[from * size + to]),
    );
  const isSymmetric = open.every((_, a) =>
    open.every((__, b) => distance(a, b) === distance(b, a)),
  );
  const scale = perWeight * units;

  const copyCounts = open.map((stop, i) => `${problem.ids[stop]} x${copies[i]}`).join(', ');
  const omitted = problem.open.length - size;
  const lines = [
    `NAME: ${oneLine(name)}`,
    `TYPE: ${isSymmetric ? 'TSP' : 'ATSP'}`,
    `COMMENT: Total latency from node 1, without the return, is ${Number(scale.toPrecision(12))} times the loss. ` +
      (omitted > 0 ? `Stops of weight 0 (${omitted}) are served last and not listed. ` : '') +
      `The other nodes are, in order: ${oneLine(copyCounts)}`,
    `DIMENSION: ${nodes.length}`,
    'EDGE_WEIGHT_TYPE: EXPLICIT',
    'EDGE_WEIGHT_FORMAT: FULL_MATRIX',
    'EDGE_WEIGHT_SECTION',
    ...nodes.map((from) => nodes.map((to) => distance(from, to)).join(' ')),
    'EOF',
  ];
  return { text: `${lines.join('\n')}\n`, scale };
}

/** The fewest copies that keep the ratios of the weights. */
function copiesOf(weights: number[]): { copies: number[]; perWeight: number } {
  const lightest = weights.reduce((a, b) => Math.min(a, b));
  const total = sumOf(weights);
  for (let parts = 1; Math.round((parts * total) / lightest) < MAX_NODES; parts++) {
    const perWeight = parts / lightest;
    const copies = weights.map((weight) => weight * perWeight);
    if (copies.every((count) => Math.abs(count - Math.round(count)) <= NEAR * count)) {
      return { copies: copies.map(Math.round), perWeight };
    }
  }
  throw new InputError(
    t(
      'These weights would need more than {most, number} unweighted copies of the stops. Round them to fewer digits, or export fewer stops.',
      { most: MAX_NODES },
    ),
  );
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}
