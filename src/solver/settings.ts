import { anyOf, t } from '../messages';
import { InputError } from '../model/errors';
import type { Method, Setting, SettingValue } from './method';

/** Checks the given settings and fills in the rest. Text, as from a command line, is converted. */
export function resolveSettings(
  method: Method,
  given: Record<string, SettingValue> = {},
): Record<string, SettingValue> {
  const names = Object.keys(method.settings);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown) {
    throw new InputError(
      names.length > 0
        ? t('{method} has no setting "{unknown}". Its settings are {names}.', {
            method: method.id,
            unknown,
            names: names.join(', '),
          })
        : t('{method} has no setting "{unknown}". It has none.', { method: method.id, unknown }),
    );
  }
  return Object.fromEntries(
    Object.entries(method.settings).map(([name, setting]) => [
      name,
      convert({ name, method: method.id }, setting, given[name] ?? setting.default),
    ]),
  );
}

function convert(
  subject: { name: string; method: string },
  setting: Setting,
  value: SettingValue,
): SettingValue {
  const text = String(value).trim();
  if ('min' in setting) {
    const { min, max, whole } = setting;
    const number = text === '' ? NaN : Number(text);
    if (number >= min && number <= max && (!whole || Number.isInteger(number))) return number;
    const values = { ...subject, min, max, text };
    throw new InputError(
      whole
        ? t(
            'The setting {name} of {method} must be a whole number from {min} to {max}, but is "{text}".',
            values,
          )
        : t(
            'The setting {name} of {method} must be a number from {min} to {max}, but is "{text}".',
            values,
          ),
    );
  }
  const choices = 'choices' in setting ? setting.choices : ['true', 'false'];
  if (choices.includes(text)) return 'choices' in setting ? text : text === 'true';
  throw new InputError(
    t('The setting {name} of {method} must be {choices}, but is "{text}".', {
      ...subject,
      choices: anyOf(choices),
      text,
    }),
  );
}
