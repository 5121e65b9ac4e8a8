import { expect, test } from 'vitest';
import { formatTable, harmless } from '../../src/cli/terminal';

test('text cannot command the terminal, start a line or turn the rest around', () => {
  expect(harmless('a\u001b[2Jb\u009b\u0007\r\nc\u202ed')).toBe('a\ufffd[2Jb\ufffd\ufffd c\ufffdd');
  expect(harmless('गोरखा 映秀 قرية')).toBe('गोरखा 映秀 قرية');
});

test('columns line up around wide characters and accents, with numbers to the right', () => {
  const table = formatTable([
    ['name', 'km'],
    ['映秀', 7.5],
    ['Cafe\u0301', 120.25],
    ['A', '–'],
  ]);
  expect(table.split('\n')).toEqual([
    'name      km',
    '映秀     7.5',
    'Cafe\u0301  120.25',
    'A          –',
  ]);
});
