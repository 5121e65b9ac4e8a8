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
    const known = names.length > 0 ? `Its settings are ${names.join(', ')}.` : 'It has none.';
    throw new InputError(`${method.id} has no setting "${unknown}". ${known}`);
  }
  return Object.fromEntries(
    Object.entries(method.settings).map(([name, setting]) => [
      name,
      convert(`The setting ${name} of ${method.id}`, setting, given[name] ?? setting.default),
    ]),
  );
}

function convert(subject: string, setting: Setting, value: SettingValue): SettingValue {
  const text = String(value).trim();
  if ('min' in setting) {
    const { min, max, whole } = setting;
    const number = text === '' ? NaN : Number(text);
    if (number >= min && number <= max && (!whole || Number.isInteger(number))) return number;
    const kind = whole ? 'a whole number' : 'a number';
    throw new InputError(`${subject} must be ${kind} from ${min} to ${max}, but is "${text}".`);
  }
  const choices = 'choices' in setting ? setting.choices : ['true', 'false'];
  if (choices.includes(text)) return 'choices' in setting ? text : text === 'true';
  throw new InputError(`${subject} must be ${choices.join(' or ')}, but is "${text}".`);
}
