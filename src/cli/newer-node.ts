import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { t } from '../messages';
import { FETCHED_NODE, nodePackageFor } from '../store/sqlite-node.mjs';
import { warn } from './terminal';

/** npm keeps what it fetches, so only the first use needs a network. */
const FIND_NODE = `npm exec --yes --prefer-offline --package=${nodePackageFor(process)}@${FETCHED_NODE} -- node -p process.execPath`;

/** A Node that can load SQLite. It is fetched only now, so that those who never serve need none. */
export function newerNode(): string {
  warn(
    t('Serving needs a newer Node than {version}, so npm is asked for Node 24.', {
      version: process.versions.node,
    }),
  );
  const node = spawnSync(FIND_NODE, { shell: true, encoding: 'utf8' }).stdout?.trim();
  if (node && node !== process.execPath && existsSync(node)) return node;
  throw new Error(t('Node 24 could not be fetched. Install Node 22.14 or later, and try again.'));
}
