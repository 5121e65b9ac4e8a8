import { expect, test } from 'vitest';
import { soonest } from '../support/cli';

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
