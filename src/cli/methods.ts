import type { Setting } from '../solver/method';
import { methodById, METHODS } from '../solver/methods';
import { formatTable, print } from './terminal';

/** Lists every method, or the settings of one. */
export function listMethods(id: string | undefined): void {
  if (id === undefined) {
    const rows = METHODS.map((method) => [method.id, method.family, method.summary]);
    print(formatTable([['method', 'family', 'what it does'], ...rows]));
    print('\n"soonest methods ID" lists the settings of one.');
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
  if (rows.length === 0) print('It has no settings.');
  else print(formatTable([['--set', 'default', 'values', 'meaning'], ...rows]));
}

function valuesOf(setting: Setting): string {
  if ('min' in setting) return `${setting.min} to ${setting.max}${setting.whole ? ', whole' : ''}`;
  return ('choices' in setting ? setting.choices : ['true', 'false']).join(', ');
}
