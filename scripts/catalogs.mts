import { readFileSync, writeFileSync } from 'node:fs';
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

export type Catalog = Record<string, string>;

const fileOf = (language: string): string => `src/messages/catalogs/${language}.json`;

export function readCatalog(language: string): Catalog {
  return JSON.parse(readFileSync(fileOf(language), 'utf8')) as Catalog;
}

export function writeCatalog(language: string, entries: [string, string][]): void {
  writeFileSync(fileOf(language), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

/** What is wrong with a translation of an English pattern; null if nothing is. */
export function translationFault(english: string, translation: string): string | null {
  try {
    const [wanted, given] = [english, translation].map((pattern) =>
      partsOf(parse(pattern, { ignoreTag: true })),
    );
    const lacking = [...wanted].filter((part) => !given.has(part));
    const unknown = [...given].filter((part) => !wanted.has(part) && !part.includes(':'));
    if (lacking.length > 0) return `It lacks ${lacking.join(', ')}.`;
    return unknown.length > 0 ? `The English has no ${unknown.join(', ')}.` : null;
  } catch (error) {
    return `It cannot be read: ${(error as Error).message}.`;
  }
}

/** The names of a pattern's parameters, and `name:choice` for each choice of a select. */
function partsOf(elements: MessageFormatElement[], parts = new Set<string>()): Set<string> {
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    parts.add(element.value);
    if (element.type !== TYPE.plural && element.type !== TYPE.select) continue;
    for (const [choice, { value }] of Object.entries(element.options)) {
      if (element.type === TYPE.select) parts.add(`${element.value}:${choice}`);
      partsOf(value, parts);
    }
  }
  return parts;
}
