import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { soonest } from '../support/cli';
import { scratchFolder } from '../support/folder';

test('a report has the decimal mark of its language', async () => {
  const file = join(scratchFolder(), 'relief.json');
  writeFileSync(file, JSON.stringify(THESIS_RELIEF));
  const { stdout } = await soonest('solve', file, '--lang', 'es');
  expect(stdout).toMatch(/^1 +v6 +Village 6 +0,3333 +70,7 /m);
  expect(stdout).toMatch(/^auto +1038,3 /m);
  expect(stdout).not.toMatch(/\d\.\d/);
});

test.each([
  [['solv'], 'La commande « solv » n’existe pas.\nVouliez-vous dire solve ?'],
  [['methods', '--zzz'], 'L’option « --zzz » n’existe pas.'],
  [['solve'], 'L’argument <file> manque.'],
  [['solve', 'a', 'b'], 'Il y a trop d’arguments.'],
  [['template'], 'L’option « -o, --output <file> » est obligatoire.'],
  [['serve', '--port'], 'L’option « --port <n> » demande une valeur.'],
  [
    ['sheet', 'a', '--summary', '--pick-list'],
    'L’option « --pick-list » ne peut pas être utilisée avec « --summary ».',
  ],
  [
    ['solve', 'a', '--change', "l'autre"],
    "L’option « --change <how> » ne peut pas valoir « l'autre ». La valeur doit être least ou best.",
  ],
])('a badly formed command is refused in the chosen language: %j', async (args, words) => {
  const { code, stderr } = await soonest('--lang', 'fr', ...args);
  expect({ code, stderr: stderr.replace(/[\u00a0\u202f]/g, ' ') }).toEqual({
    code: 2,
    stderr: `${words}\n`,
  });
});

test.each([[[]], [['compare']]])('the help of %j has no English of its own left', async (args) => {
  const { stdout } = await soonest(...args, '--help', '--lang', 'ar');
  expect(stdout).toContain('--lang <code>');
  expect(stdout).not.toMatch(/Usage|Arguments|Options|Commands|choices|default:|display|version n/);
});
