import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Choices } from '../formats/choices';
import { FIELD_NAMES, isListField } from '../formats/columns/fields';
import type { Question, Topic } from '../formats/findings';
import { ROUNDINGS } from '../formats/tsplib/conventions';
import { WEEKDAYS } from '../formats/weekdays';
import { t } from '../messages';
import { MAX_QUANTITY } from '../model/limits';
import { numberFrom, pairs, wholeFrom } from './flags';

type Columns = Record<string, string | string[] | null>;

export interface FileFlags extends Omit<Choices, 'columns' | 'depots' | 'priorities'> {
  depot?: string[];
  column?: Columns;
  priority?: Choices['priorities'];
  travel?: string;
  roads?: string;
}

export interface ImportFlags extends FileFlags {
  into?: string;
}

/** Adds the flags of every command that reads a file of stops. */
export function withFileFlags(command: Command): Command {
  const oneOf = (flags: string, help: string, values: readonly string[]): Option =>
    new Option(flags, help).choices(values);
  return command
    .optionsGroup(t('Reading the file:'))
    .option(
      '--depot <LAT,LON>',
      t('where routes start: a position, or an id or name; may be repeated'),
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option(
      '--column <field=NAME>',
      t('the column that holds a field; may be repeated'),
      columnPairs,
    )
    .option('--sheet <name>', t('the sheet or layer to read, by name or number'))
    .option('--travel <file>', t('a table of travel times or links between the places'))
    .option(
      '--default-weight <n>',
      t('replaces blank urgencies, and zeros where most are 0'),
      numberFrom(0, MAX_QUANTITY),
    )
    .option(
      '--priority <WORD=n>',
      t('the number for a priority in words; may be repeated'),
      numberPairs,
    )
    .addOption(
      oneOf('--most-urgent <end>', t('which end of a column of ranks is the most urgent'), [
        'lowest',
        'highest',
      ]),
    )
    .option(
      '--spoilage <WORD=percent>',
      t('what a kind of goods loses in an hour; may be repeated'),
      numberPairs,
    )
    .option('--crs <system>', t('what coordinates are: degrees, km, m, a UTM zone or an EPSG code'))
    .option('--swap', t('exchange latitude and longitude'))
    .option('--no-swap', t('keep latitude and longitude as written'))
    .option('--merge', t('merge stops that share a position'))
    .option('--no-merge', t('keep them apart'))
    .option('--drop-strays', t('leave out points at 0,0 or far from the rest'))
    .option('--no-drop-strays', t('keep them'))
    .option('--hidden-rows', t('read the rows that a spreadsheet hides'))
    .option('--no-hidden-rows', t('leave them out'))
    .option('--start <time>', t('when the day starts, such as 06:00 or "2026-03-22 06:00"'))
    .addOption(
      oneOf('--bare-times <meaning>', t('how to read 8 or 1430 as a time'), ['clock', 'minutes']),
    )
    .addOption(
      oneOf('--weekday <day>', t('whose opening hours count, if the start has no date'), WEEKDAYS),
    )
    .option(
      '--decimal <mark>',
      t('how to read 1,234: point or comma'),
      named({ point: '.', comma: ',' }),
    )
    .addOption(oneOf('--date-order <order>', t('how to read 03/04/2026'), ['dmy', 'mdy']))
    .addOption(
      oneOf('--time-unit <unit>', t('of a table of travel times'), ['seconds', 'minutes', 'hours']),
    )
    .option('--encoding <name>', t('of text that is not Unicode, such as windows-1251'))
    .option(
      '--delimiter <name>',
      t('comma, semicolon, tab or bar'),
      named({ comma: ',', semicolon: ';', tab: '\t', bar: '|' }),
    )
    .option('--header-row <n>', t('the row that names the columns; 0 for none'), wholeFrom(0))
    .option('--cost-only', t('ordinary routing: only cost counts, and every vehicle returns'))
    .addOption(oneOf('--rounding <rule>', t('of the distances in a VRPLIB file'), ROUNDINGS))
    .optionsGroup(t('Options:'));
}

export function withImportFlags(command: Command): Command {
  return withFileFlags(command)
    .option('--roads <file>', t('look up addresses and place names in this OpenStreetMap extract'))
    .option(
      '--into <scenario>',
      t('take the file as a new day’s orders for this scenario’s stops'),
    );
}

export function choicesOf(flags: FileFlags): Choices {
  return { ...flags, depots: flags.depot, columns: flags.column, priorities: flags.priority };
}

const HINTS: Record<Topic, string> = {
  sheet: '--sheet NAME',
  encoding: '--encoding NAME',
  delimiter: '--delimiter NAME',
  headerRow: '--header-row N',
  columns: '--column lat=NAME --column lon=NAME',
  decimal: '--decimal point|comma',
  crs: '--crs degrees|km|m|UTM-ZONE|EPSG-CODE',
  swap: '--swap|--no-swap',
  dropStrays: '--drop-strays|--no-drop-strays',
  merge: '--merge|--no-merge',
  hiddenRows: '--hidden-rows|--no-hidden-rows',
  defaultWeight: '--default-weight N',
  mostUrgent: '--most-urgent lowest|highest',
  priorities: '--priority WORD=N',
  spoilage: '--spoilage WORD=PERCENT',
  dateOrder: '--date-order dmy|mdy',
  start: '--start TIME',
  bareTimes: '--bare-times clock|minutes',
  weekday: '--weekday DAY',
  timeUnit: '--time-unit seconds|minutes|hours',
  orders: 'soonest import FILE --into SCENARIO',
};

/** A question, with the flag that answers it. */
export function askOnCommandLine({ text, topic, field, levels }: Question): string {
  const flag = field && field !== 'lat' ? `--column ${field}=NAME` : HINTS[topic];
  const table = levels?.map(({ name, value }) => `${name}=${value ?? '?'}`).join(', ');
  return [text, table && `${table}.`, t('Settle this with {flag}.', { flag })]
    .filter(Boolean)
    .join(' ');
}

const FIELD_ALIASES = new Map([
  ...FIELD_NAMES.map((field) => [field.toLowerCase(), field] as const),
  ...Object.entries({
    latitude: 'lat',
    longitude: 'lon',
    lng: 'lon',
    service: 'serviceMinutes',
    urgency: 'weight',
    severity: 'priority',
    hours: 'window',
  }),
]);

/** `demand=` uses no column, and a second `demand=NAME` adds one. */
function columnPairs(text: string, earlier: Columns = {}): Columns {
  const [[typed, name]] = Object.entries(pairs(text));
  const field = FIELD_ALIASES.get(typed.toLowerCase());
  if (!field) throw notOneOf(FIELD_NAMES);
  if (name === '') return { ...earlier, [field]: null };
  return { ...earlier, [field]: isListField(field) ? [earlier[field] ?? [], name].flat() : name };
}

function numberPairs(text: string, earlier?: Record<string, number>): Record<string, number> {
  const [[word, number]] = Object.entries(pairs(text));
  return { ...earlier, [word]: numberFrom(0, MAX_QUANTITY)(number.replace(/%$/, '')) };
}

/** Takes a character by its name, or as itself. */
function named(characters: Record<string, string>): (text: string) => string {
  return (text) => {
    const found = Object.entries(characters).find((entry) => entry.includes(text));
    if (found) return found[1];
    throw notOneOf(Object.keys(characters));
  };
}

function notOneOf(names: string[]): InvalidArgumentError {
  return new InvalidArgumentError(t('It must be one of {names}.', { names: names.join(', ') }));
}
