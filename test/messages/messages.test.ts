import { afterEach, expect, test, vi } from 'vitest';
import { translationFault } from '../../scripts/catalogs.mjs';
import { extractFrom } from '../../scripts/extract-messages.mjs';
import {
  inLanguage,
  languageAmong,
  loadLanguage,
  message,
  say,
  setLanguage,
  t,
} from '../../src/messages';

vi.mock('../../src/messages/catalogs/fr.json', () => ({
  default: {
    '{count, plural, one {# stop} other {# stops}}':
      '{count, plural, one {# arrêt} other {# arrêts}}',
    late: '{stops} : {late} de retard.',
    minutes: '{minutes, number} minutes',
  },
}));
vi.mock('../../src/messages/catalogs/ar.json', () => ({
  default: { 'Call {name}.': 'اتصل بـ {name}.' },
}));

afterEach(() => setLanguage('en'));

const stops = (count) => t('{count, plural, one {# stop} other {# stops}}', { count });

test('plurals follow the language, and figures the locale', async () => {
  expect([0, 1, 1500].map(stops)).toEqual(['0 stops', '1 stop', '1,500 stops']);
  await setLanguage('fr', 'de-DE');
  expect([0, 1, 1500].map(stops)).toEqual(['0 arrêt', '1 arrêt', '1.500 arrêts']);
});

test('a stored message is English, and is put into any language later, with all that it holds', async () => {
  await setLanguage('fr');
  const late = message('minutes', '{minutes, number} min', { minutes: 2.5 });
  const stored = JSON.parse(
    JSON.stringify(message('late', '{stops} are {late} late.', { stops: ['A', 'B'], late })),
  );
  expect(stored.text).toBe('A and B are 2.5 min late.');
  expect(say(stored)).toBe('A et B : 2,5 minutes de retard.');
  expect(say({ text: 'A reason of format 1.' })).toBe('A reason of format 1.');
});

test('users’ text is never read as a pattern, and keeps its own direction in Arabic', async () => {
  const name = "O'Hara {x} <b>";
  expect(t('Call {name}.', { name })).toBe(`Call ${name}.`);
  await loadLanguage('ar');
  expect(inLanguage('ar', () => t('Call {name}.', { name }))).toBe(`اتصل بـ \u2068${name}\u2069.`);
  expect(t('Call {name}.', { name: 'A' })).toBe('Call A.');
});

test('the pseudo-language changes every word but the users’ own', async () => {
  await setLanguage('en-XA');
  expect(t('Call {name}.', { name: 'Bob' })).toBe('Çáļļ Bob.');
});

test('the first language of the system that Soonest speaks is chosen', () => {
  expect(languageAmong(['pt-BR', 'es_MX', 'fr'])).toBe('es');
  expect(languageAmong(['sw'])).toBe('en');
});

test('extraction finds patterns, and names calls that no translator could serve', () => {
  const found = { patterns: new Map(), files: new Map(), faults: [] };
  const source = [
    "const a = () => <b>{t('One')}</b>;",
    "const b = t('Two');",
    'const c = (x) => t(`Three ${x}`);',
    "const d = () => [message('code', 'Four'), message('code', 'Five')];",
    'const e = () => <b id="plain" title="Six">Seven</b>;',
  ];
  extractFrom('a.tsx', source.join('\n'), found);
  expect([...found.patterns.keys()]).toEqual(['One', 'Two', 'code']);
  expect(found.faults.map((fault) => fault.split(': ')[0])).toEqual([
    'a.tsx:2',
    'a.tsx:3',
    'a.tsx:4',
    'a.tsx:5',
    'a.tsx:5',
  ]);
});

test('a translation must keep every parameter and every choice', () => {
  const english = '{kind, select, relief {{n} villages} other {{n} stops}}';
  expect(
    translationFault(english, '{kind, select, relief {{n} aldeas} other {{n} paradas}}'),
  ).toBeNull();
  expect(translationFault(english, '{kind, select, other {{n} paradas}}')).toBe(
    'It lacks kind:relief.',
  );
  expect(translationFault('{n} left', '{m} {n}')).toBe('The English has no m.');
  expect(translationFault('{n} left', "l'{n}")).toBe('It lacks n.');
  expect(translationFault('{n} left', '{n')).toMatch(/cannot be read/);
});
