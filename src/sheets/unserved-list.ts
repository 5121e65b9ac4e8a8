import { restText } from '../display/figures';
import { t } from '../messages';
import { reasonOf, type Unserved } from '../model/plan';
import type { Printing } from './job';
import { tableOf, texts, type Block } from './paper/blocks';
import { own } from './words/text';

export function unservedRows({ nameOf, format }: Printing, unserved: Unserved[]): Block[] {
  const rowOf = tableOf([{ head: t('Not served'), width: 50 }, { head: t('Why') }]);
  return unserved.map((stop) => {
    const { id, share = 1 } = stop;
    const name = own(nameOf(id));
    const what =
      share < 1
        ? t('{name} ({share} of its need)', { name, share: restText(share, format) })
        : name;
    return rowOf({ cells: [texts('alert', what), texts('plain', reasonOf(stop))] });
  });
}
