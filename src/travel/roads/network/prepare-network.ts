import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, mkdir, mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { t } from '../../../messages';
import { InputError, Stopped } from '../../../model/errors';
import { defineTask } from '../../../workers/task';
import type { TravelContext } from '../../travel-model';
import type { Extract } from '../extract/read-extract';
import { assertExtractSize } from '../limits';
import { buildNetwork, type BuildOptions } from './build-network';
import { covers, type Need } from './kept-area';
import type { NetworkSummary } from './network';
import { readSummary, writeNetwork } from './network-file';

export const NETWORK_SUFFIX = '.network';
/** How many networks stay in the cache of extracts from outside the data folder. */
const CACHED_NETWORKS = 8;

/** A built network on disk. Whatever is derived from it holds for as long as `stamp` does. */
export interface NetworkFile {
  path: string;
  stamp: string;
  bytes: number;
  kept?: NetworkSummary['kept'];
}

/** Progress is reported in steps of at least this. */
const PROGRESS_STEP = 0.002;

type BuildInput = BuildOptions & { extract: Extract; target: string };

export const buildTask = defineTask<BuildInput, NetworkSummary, number>(
  'roads.build',
  async ({ extract, target, ...options }, context) => {
    let reported = -Infinity;
    const onProgress = async (fraction: number): Promise<void> => {
      if (fraction >= reported + PROGRESS_STEP) context.report((reported = fraction));
      if (await context.shouldStop()) throw new Stopped();
    };
    const network = await buildNetwork(extract, onProgress, options);
    await onProgress(0.95);
    await writeNetwork(target, network);
    return network.summary;
  },
);

export function build(
  extract: Extract,
  target: string,
  { workers, signal, report }: TravelContext,
  options: BuildOptions = {},
): Promise<NetworkSummary> {
  const onProgress = (fraction: number): void => report?.(t('Reading the roads'), fraction);
  return workers.run(buildTask, { extract, target, ...options }, { signal, onProgress });
}

/** By path. The map, the panel and a plan may all ask at once for a network that is not built. */
const building = new Map<string, Promise<unknown>>();

/**
 * The network of the extract that a scenario names. It is built first if it has not been yet, was
 * built by another version, or keeps only an area that does not hold what is needed.
 */
export async function prepareNetwork(
  name: string,
  context: TravelContext,
  need?: Need,
): Promise<NetworkFile> {
  const extract = { path: resolve(context.networkFile?.(name) ?? name), name: basename(name) };
  const source = await stat(extract.path).catch(() => null);
  if (!source?.isFile()) {
    throw new InputError(t('There is no road file at {path}.', { path: extract.path }));
  }
  assertExtractSize(extract.name, source.size);

  // The app keeps a network beside its own copy of the extract. Other folders are not written to.
  const beside = extract.path + NETWORK_SUFFIX;
  const cache = existsSync(beside) ? null : await cacheFolder();
  const identity = [extract.path, source.size, source.mtimeMs, source.ctimeMs].join();
  const hash = createHash('sha256').update(identity).digest('hex').slice(0, 32);
  const path = cache ? join(cache, hash + NETWORK_SUFFIX) : beside;

  async function ensure(): Promise<NetworkFile> {
    let summary = await readSummary(path);
    if (!summary || (need && !covers(summary.kept, need))) {
      const options = { area: need?.area, isTooLarge: summary !== null };
      summary = await build(extract, path, context, options);
      if (cache) await prune(cache);
    }
    const { size, mtimeMs } = await stat(path);
    return { path, stamp: [path, size, mtimeMs].join(), bytes: size, kept: summary.kept };
  }
  const file = Promise.resolve(building.get(path)).then(ensure, ensure);
  building.set(path, file);
  return file;
}

let spareFolder: Promise<string> | undefined;

async function cacheFolder(): Promise<string> {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  try {
    const base = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache');
    const folder = join(base, 'soonest', 'roads');
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
    return folder;
  } catch {
    return (spareFolder ??= mkdtemp(join(tmpdir(), 'soonest-roads-')));
  }
}

async function prune(folder: string): Promise<void> {
  const files = await Promise.all(
    (await readdir(folder)).map(async (name) => {
      const path = join(folder, name);
      // Another process may be pruning too.
      return { path, built: (await stat(path).catch(() => null))?.mtimeMs ?? 0 };
    }),
  );
  const stale = files.sort((a, b) => b.built - a.built).slice(CACHED_NETWORKS);
  await Promise.all(stale.map(({ path }) => rm(path, { force: true })));
}
