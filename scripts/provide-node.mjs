import { chmodSync, copyFileSync, mkdirSync, rmSync, renameSync, writeFileSync } from 'node:fs';
import { FETCHED_NODE, NODE_API_NEEDED, nodePackageFor } from '../src/store/sqlite-node.mjs';
import { npm } from './npm.mjs';

/**
 * Where the running Node is too old for SQLite, puts a newer one on the path of every npm script.
 * @type {(modules?: string, host?: Pick<NodeJS.Process, 'platform' | 'arch' | 'versions'>, run?: typeof npm) => boolean}
 */
export function provideNode(
  modules = 'node_modules',
  { platform, arch, versions } = process,
  run = npm,
) {
  if (Number(versions.napi) >= NODE_API_NEEDED) return true;
  console.log(
    `Fetching Node ${FETCHED_NODE} for this project, since SQLite needs a newer one than ${versions.node}.`,
  );
  const downloads = `${modules}/.cache/node`;
  const name = nodePackageFor({ platform, arch });
  mkdirSync(downloads, { recursive: true });
  writeFileSync(`${downloads}/package.json`, '{}');
  if (!run(`install --prefix ${downloads} ${name}@${FETCHED_NODE}`)) {
    console.error(
      `Node ${FETCHED_NODE} could not be fetched for ${platform} ${arch}. Install Node 22.14 or later, and try again.`,
    );
    return false;
  }
  const program = platform === 'win32' ? 'node.exe' : 'node';
  // Under another name until it is whole, so that half a program is never on the path.
  const partial = `${downloads}/${program}`;
  copyFileSync(`${downloads}/node_modules/${name}/bin/${program}`, partial);
  chmodSync(partial, 0o755);
  mkdirSync(`${modules}/.bin`, { recursive: true });
  renameSync(partial, `${modules}/.bin/${program}`);
  rmSync(downloads, { recursive: true });
  return true;
}
