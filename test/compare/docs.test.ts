import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { METHODS } from '../../src/solver/methods';

const PAGE = resolve('docs/methods.md');

const code = (text) => `\`${text}\``;
const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function methodsTable() {
  const rows = METHODS.map(({ id, title, family, summary }) => [code(id), title, family, summary]);
  return table(['Method', 'Name', 'Family', 'What it does'], rows);
}

/** A setting that several methods share has one row. */
function settingsTable() {
  const users = new Map();
  for (const { id, settings } of METHODS) {
    for (const [name, setting] of Object.entries(settings)) {
      const cells = [code(name), setting.default, setting.label].join(' | ');
      users.set(cells, [...(users.get(cells) ?? []), code(id)]);
    }
  }
  const rows = [...users].map(([cells, ids]) => [ids.join(', '), cells]);
  return table(['Methods', 'Setting', 'Default', 'Meaning'], rows);
}

// After changing a method, rewrite the tables with: npx vitest run test/compare/docs --update
test('the tables in docs/methods.md are those of the methods', async () => {
  const tables = { methods: methodsTable(), settings: settingsTable() };
  const written = [];
  const page = readFileSync(PAGE, 'utf8').replace(
    /<!-- generated: (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => {
      written.push(name);
      return `<!-- generated: ${name} -->\n\n${tables[name]}\n\n<!-- end -->`;
    },
  );
  expect(written).toEqual(Object.keys(tables));
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(PAGE);
});
