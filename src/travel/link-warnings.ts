import { message, type Message } from '../messages';
import { labelOf, placesOf } from '../model/places';
import type { Place, Scenario } from '../model/scenario';
import type { Link } from '../model/travel-spec';

const MAX_DOUBTS = 10;

/** What is allowed in a list of links, but probably not meant. */
export function linkWarnings(scenario: Scenario, links: Link[]): Message[] {
  const rowsOf = new Map<string, number[]>();
  for (const [row, { from, to }] of links.entries()) {
    for (const end of [from, to]) {
      if (!rowsOf.has(end)) rowsOf.set(end, []);
      rowsOf.get(end)!.push(row);
    }
  }
  const warnings = mistypedEnds(placesOf(scenario), rowsOf);
  for (const depot of scenario.depots.filter(({ id }) => !rowsOf.has(id))) {
    warnings.push(
      message('links.depot', 'No link starts or ends at the depot {depot}.', {
        depot: labelOf(depot),
      }),
    );
  }
  const withoutKm = links.findIndex(({ km }) => km === undefined);
  if (withoutKm >= 0 && links.some(({ km }) => km !== undefined)) {
    warnings.push(
      message('links.no-km', 'Link {link} has no km, so all distances are estimated from times.', {
        link: withoutKm + 1,
      }),
    );
  }
  return warnings;
}

/** A junction is doubted when it is spelt almost like a place, or when it leads nowhere. */
function mistypedEnds(places: Place[], rowsOf: Map<string, number[]>): Message[] {
  const ids = new Set(places.map(({ id }) => id));
  const bySpelling = new Map<string, Place>();
  for (const place of places) bySpelling.set(plain(labelOf(place)), place);
  for (const place of places) bySpelling.set(plain(place.id), place);
  const unlinked = places.filter(({ id }) => !rowsOf.has(id));

  const warnings: Message[] = [];
  for (const [end, rows] of rowsOf) {
    if (ids.has(end)) continue;
    const isDeadEnd = rows.length === 1;
    const spelling = plain(end);
    const meant =
      bySpelling.get(spelling) ??
      (isDeadEnd ? [...unlinked, ...places].find(({ id }) => isSlip(spelling, plain(id))) : null);
    if (!meant && !isDeadEnd) continue;
    if (warnings.length === MAX_DOUBTS) {
      return [...warnings, message('links.more', 'More links have ends like these.')];
    }
    const link = rows[0] + 1;
    warnings.push(
      meant
        ? message(
            'links.mistyped',
            'Link {link}: “{end}” is no stop or depot, so it is taken as a junction. Did you mean “{meant}”?',
            { link, end, meant: meant.id },
          )
        : message(
            'links.dead-end',
            'Link {link}: “{end}” is no stop or depot, so it is taken as a junction. No other link meets it.',
            { link, end },
          ),
    );
  }
  return warnings;
}

/** Without case, accents, spaces and dashes. */
function plain(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\s_-]/gu, '')
    .toLowerCase();
}

/** Whether one letter was added, dropped or changed, or two were swapped. */
function isSlip(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const agree = (skipA: number, skipB: number): boolean =>
    a.slice(i + skipA) === b.slice(i + skipB);
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i] && agree(2, 2);
  return agree(1, 0) || agree(0, 1) || agree(1, 1) || swapped;
}
