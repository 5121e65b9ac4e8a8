import { t } from '../../src/messages';
import { labelOf } from '../../src/model/places';
import type { Depot, Vehicle } from '../../src/model/scenario';
import { choiceCodec, type Choice } from '../fields/choice-codecs';
import type { Codec } from '../fields/codecs';

export type NamedDepot = Pick<Depot, 'id' | 'name'>;

/** Depots that share a name are told apart by their ids. */
function depotChoices(depots: NamedDepot[]): Choice<string>[] {
  const names = depots.map(labelOf);
  return depots.map(({ id }, i) => {
    const isShared = names.indexOf(names[i]) !== names.lastIndexOf(names[i]);
    return { value: id, label: isShared ? `${names[i]} (${id})` : names[i], aliases: [id] };
  });
}

/** One depot, several to pick from, or none. */
export function startCodec(depots: NamedDepot[]): Codec<Vehicle['depot']> {
  const ids = depots.map(({ id }) => id);
  const one = choiceCodec(depotChoices(depots));
  const any = choiceCodec<Vehicle['depot']>([
    ...depotChoices(depots),
    ...(ids.length > 1 ? [{ value: ids, label: t('any depot') }] : []),
    { value: null, label: t('its first stop') },
  ]);
  return {
    choices: any.choices,
    read(text, mark) {
      if (!text.includes(';') || any.choices!.includes(text)) return any.read(text, mark);
      return [...new Set(text.split(';').map((part) => one.read(part.trim(), mark)))];
    },
    write(start) {
      if (start !== null && ids.length === 0) return t('no depot yet');
      if (!Array.isArray(start)) return any.write(start);
      const isAll = ids.length > 1 && ids.every((id) => start.includes(id));
      return isAll ? any.write(ids) : start.map(one.write).join('; ');
    },
  };
}

export function endCodec(depots: NamedDepot[]): Codec<string | boolean> {
  return choiceCodec<string | boolean>([
    { value: true, label: t('where it started'), aliases: ['yes'] },
    { value: false, label: t('its last stop'), aliases: ['no'] },
    ...depotChoices(depots),
  ]);
}
