import { readFileSync } from 'node:fs';
import { LANGUAGES } from '../src/messages/languages';
import { translationFault, readCatalog, writeCatalog, type Catalog } from './catalogs.mjs';
import { extractMessages } from './extract-messages.mjs';

// With no argument, checks every catalog against the source.
//   missing LANGUAGE      prints what it lacks, as JSON to translate
//   merge LANGUAGE FILE…  adds translations, drops those no longer used, and sorts by source file

const TRANSLATED: string[] = LANGUAGES.filter((own) => own !== 'en');

const [command, language, ...additions] = process.argv.slice(2);
const { patterns, faults } = extractMessages();

function faultsOf(own: string): string[] {
  const catalog = readCatalog(own);
  const unused = Object.keys(catalog).filter((key) => !patterns.has(key));
  return [
    ...unused.map((key) => `${own}: ${JSON.stringify(key)}: It is no longer used.`),
    ...[...patterns].flatMap(([key, english]) => {
      const fault = Object.hasOwn(catalog, key)
        ? translationFault(english, catalog[key])
        : 'It is missing.';
      return fault ? [`${own}: ${JSON.stringify(key)}: ${fault}`] : [];
    }),
  ];
}

const isComplete =
  command === undefined ||
  (['missing', 'merge'].includes(command) && TRANSLATED.includes(language));
if (!isComplete) {
  console.error(
    `Give no argument, "missing LANGUAGE" or "merge LANGUAGE FILE…", with one of ${TRANSLATED.join(', ')}.`,
  );
  process.exitCode = 2;
} else if (command === 'missing') {
  const catalog = readCatalog(language);
  const missing = [...patterns].filter(([key]) => !Object.hasOwn(catalog, key));
  console.log(JSON.stringify(Object.fromEntries(missing), null, 2));
} else if (command === 'merge') {
  const added = additions.map((file) => JSON.parse(readFileSync(file, 'utf8')) as Catalog);
  const catalog: Catalog = Object.assign(readCatalog(language), ...added);
  const known = [...patterns.keys()].filter((key) => Object.hasOwn(catalog, key));
  writeCatalog(
    language,
    known.map((key) => [key, catalog[key]]),
  );
} else {
  const unreadable = [...patterns].flatMap(([key, english]) => {
    const fault = translationFault(english, english);
    return fault ? [`en: ${JSON.stringify(key)}: ${fault}`] : [];
  });
  const all = [...faults, ...unreadable, ...TRANSLATED.flatMap(faultsOf)];
  console.log(
    all.length > 0 ? all.join('\n') : `${patterns.size} messages, each in every language.`,
  );
  process.exitCode = all.length > 0 ? 1 : 0;
}
