import { t } from '../messages';
import type { Setting } from '../solver/method';
import { methodById, METHODS } from '../solver/methods';
import { formatTable, print } from './terminal';

/** Lists every method, or the settings of one. */
export function listMethods(id: string | undefined): void {
  if (id === undefined) {
    const rows = METHODS.map((method) => [method.id, method.family, method.summary]);
    print(formatTable([[t('method'), t('family'), t('what it does')], ...rows]));
    print(`\n${t('“soonest methods ID” lists the settings of one.')}`);
    return;
  }
  const { title, summary, settings } = methodById(id);
  const rows = Object.entries(settings).map(([name, setting]) => [
    name,
    String(setting.default),
    valuesOf(setting),
    setting.label,
  ]);
  print(`${title}\n${summary}\n`);
  if (rows.length === 0) print(t('It has no settings.'));
  else print(formatTable([['--set', t('default'), t('values'), t('meaning')], ...rows]));
}

function valuesOf(setting: Setting): string {
  if ('min' in setting) {
    const { min, max, whole } = setting;
    return whole ? t('{min} to {max}, whole', { min, max }) : t('{min} to {max}', { min, max });
  }
  return ('choices' in setting ? setting.choices : ['true', 'false']).join(', ');
}
