import type { Plugin } from 'esbuild';

/**
 * Large and seldom needed. Left inside a bundle, they would be parsed at the start of every process
 * and every worker, even though they run only when asked for.
 */
const SET_ASIDE =
  /^(world-atlas|proj4|write-excel-file|chardet|d3-geo|pmtiles|shapefile|@e965\/xlsx|wkx)(\/|$)/;

/** The entry points that `setAside` has met so far, by the name of their file. */
export const asideEntries: Record<string, string> = {};

/** Turns each import of such a package into a `require` of a file of its own in `folder`. */
export function setAside(folder: string): Plugin {
  return {
    name: 'set-aside',
    setup(build) {
      build.onResolve({ filter: /^\.\/(data|method)-tasks$/ }, ({ path }) => ({
        path: `${folder}/${path.slice(2)}.cjs`,
        external: true,
      }));
      build.onResolve({ filter: /^\.\/catalogs\/\w+\.json$/ }, ({ path }) => ({
        path: `${folder}/${path.slice(2)}`,
        external: true,
      }));
      build.onResolve({ filter: SET_ASIDE }, ({ path }) => {
        const name = path.replace(/\.json$/, '').replaceAll('/', '-');
        asideEntries[name] = path;
        const ending = path.endsWith('.json') ? 'json' : 'cjs';
        return { path: `${folder}/${name}.${ending}`, external: true };
      });
    },
  };
}
