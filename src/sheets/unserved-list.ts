import { bdi, type Markup } from './html';
import type { Printing } from './job';
import { table } from './page';

export function unservedList(printing: Printing, most?: number): Markup {
  return table(
    printing,
    [
      { head: 'Not served', cell: ({ id }) => bdi(printing.nameOf(id)) },
      { head: 'Why', cell: ({ reason }) => reason },
    ],
    printing.plan.unserved.slice(0, most),
  );
}
