import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { Database } from '../../src/store/database';
import { MIGRATIONS } from '../../src/store/migrations';
import { versionOf } from '../../src/store/sqlite';
import { asStorageError } from '../../src/store/trouble';
import { names, openStore, save } from './support';

const renamed = (name) => ({ ...THESIS_RELIEF, name });
const reasons = (store) => store.database.backups.list().map(({ reason }) => reason);

afterEach(() => vi.useRealTimers());

function storeWithOne() {
  const store = openStore();
  const seen = save(store, 'a', renamed('First'));
  store.close();
  return { store, seen, file: store.database.file, folder: store.database.folder };
}

describe('migrations', () => {
  test('each has a backup before it, and one that fails leaves no trace', () => {
    const { store, folder } = storeWithOne();
    const later = [...MIGRATIONS, 'CREATE TABLE one (x)', 'CREATE TABLE two (x); NOT SQL'];
    expect(() => new Database(folder, later).read(versionOf)).toThrow(/syntax error/);
    expect(reasons(store)).toEqual(['before-update', 'before-update']);

    const database = new Database(folder, later.slice(0, -1));
    const query = "SELECT name FROM sqlite_master WHERE name IN ('one', 'two')";
    expect(database.read((db) => db.prepare(query).pluck().all())).toEqual(['one']);
    database.close();
  });

  test('a newer database is refused untouched, even by a program that had it open', () => {
    const { store, seen, folder, file } = storeWithOne();
    names(store);
    const newer = new Database(folder, [...MIGRATIONS, 'CREATE TABLE future (x)']);
    newer.read(versionOf);
    newer.close();
    const [before, files] = [readFileSync(file), readdirSync(folder, { recursive: true })];

    expect(() => save(store, 'a', renamed('Second'), seen)).toThrow(/newer Soonest/);
    store.database.startEmpty();
    const [{ name }] = store.database.backups.list();
    expect(() => store.database.restore(name)).toThrow(/newer Soonest/);
    expect(store.database.trouble().kind).toBe('newer');
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(readdirSync(folder, { recursive: true })).toEqual(files);
  });
});

describe('backups', () => {
  test('one is made before the first change of each day, and the last 14 are kept', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    let { store, seen } = storeWithOne();
    for (let day = 1; day <= 16; day++) {
      vi.setSystemTime(new Date(2030, 0, day, 12));
      for (const part of ['morning', 'evening']) {
        seen = save(store, 'a', renamed(`Day ${day}, ${part}`), seen);
      }
    }
    expect(reasons(store)).toEqual(Array(14).fill('daily'));
    store.database.restore(store.database.backups.list()[0].name);
    expect(names(store)).toEqual(['Day 15, evening']);
  });

  test('restoring can be undone, and another program notices it', () => {
    const { store, seen, folder } = storeWithOne();
    const other = openStore(folder);
    const later = save(other, 'a', renamed('Second'), seen);
    store.database.restore(store.database.backups.list()[0].name);
    expect(save(other, 'a', renamed('Third'), later).conflict).toBe(true);
    expect(names(other)).toEqual(['First']);

    const undo = store.database.backups.list().find(({ reason }) => reason === 'before-restore');
    store.database.restore(undo.name);
    expect(names(store)).toEqual(['Second']);
  });

  test('restoring keeps the file, which Windows would not let go while another program has it open', () => {
    const { store, seen, file } = storeWithOne();
    save(store, 'a', renamed('Second'), seen);
    store.database.backUp();
    const { ino } = statSync(file, { bigint: true });
    save(store, 'b');
    store.database.restore(store.database.backups.list()[0].name);
    expect(names(store)).toEqual(['Second']);
    expect(statSync(file, { bigint: true }).ino).toBe(ino);

    const held = Object.assign(new Error(), { code: 'EPERM', syscall: 'rename' });
    expect(asStorageError(held, 'data', 'win32').message).toMatch(/^Another program is holding/);
    expect(asStorageError(held, 'data', 'linux').kind).toBe('read-only');
  });

  test('a damaged backup, or a name that is not in the list, changes nothing', () => {
    const { store, folder } = storeWithOne();
    store.database.backUp();
    const [{ name }] = store.database.backups.list();
    writeFileSync(join(folder, 'backups', name), 'not a database, but long enough to look at');
    expect(() => store.database.restore(name)).toThrow(/backup is damaged/);
    expect(() => store.database.restore('../soonest.db')).toThrow(/no longer exists/);
    expect(names(store)).toEqual(['First']);
  });
});

describe.each([
  ['its header', (bytes) => bytes.fill(7, 0, 200)],
  ['a page in the middle', (bytes) => bytes.fill(7, 4096, 3 * 4096)],
  ['its second half', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['all its bytes', (bytes) => bytes.subarray(0, 0)],
])('a database that has lost %s', (_, damage) => {
  test.each(['restore', 'startEmpty'])('is kept as it is through %s', (way) => {
    const { store, file, folder } = storeWithOne();
    store.database.backUp();
    store.close();
    const damaged = damage(readFileSync(file));
    writeFileSync(file, damaged);

    expect(store.database.trouble().kind).toBe('damaged');
    expect(() => save(store, 'b')).toThrow(/is damaged. Restore a backup/);
    store.database[way](store.database.backups.list()[0].name);
    expect(names(store)).toEqual(way === 'restore' ? ['First'] : []);
    const aside = readdirSync(folder).find((name) => name.startsWith('damaged-'));
    expect(readFileSync(join(folder, aside)).equals(damaged)).toBe(true);
  });
});

test('a full disk refuses the whole save, which succeeds once there is room', () => {
  const { store, seen } = storeWithOne();
  const large = { ...renamed('Second'), notes: 'x'.repeat(100_000) };
  // The limit ends with the connection, which the failure closes.
  store.database.read((db) => db.pragma('max_page_count = 1'));
  expect(() => save(store, 'a', large, seen)).toThrow(/is full. Free some space/);
  expect(store.scenarios.get('a')).toMatchObject(seen);
  save(store, 'a', large, seen);
  expect(names(store)).toEqual(['Second']);
});

test.skipIf(process.platform === 'win32')(
  'a read-only folder can be read, and says why not written',
  () => {
    const { store, seen, folder } = storeWithOne();
    // Permissions do not bind root.
    const asUser = (id) => process.getuid() === 0 && process.seteuid(id);
    chmodSync(folder, 0o555);
    asUser(65534);
    try {
      expect(names(store)).toEqual(['First']);
      expect(() => save(store, 'a', renamed('Second'), seen)).toThrow(/may not write to/);
    } finally {
      asUser(0);
      chmodSync(folder, 0o755);
    }
    store.close();
    save(store, 'a', renamed('Second'), seen);
    expect(names(store)).toEqual(['Second']);
  },
);
