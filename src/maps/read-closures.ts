import { t } from '../messages';
import { InputError } from '../model/errors';
import { geometrySchema, type Closure } from '../model/roads-spec';
import { shapesOf } from '../travel/roads/area';
import { defineTask } from '../workers/task';

/** A flood map has thousands of patches, which are one closure to the planner. */
const MAX_LISTED = 12;
/** The scenario holds its closures, and is saved at each edit. */
const MAX_CORNERS = 200_000;

/** The shapes in a map file, as closures. */
export const readClosuresTask = defineTask<{ name: string; bytes: Uint8Array }, Closure[]>(
  'maps.readClosures',
  async ({ name, bytes }) => {
    const { readFeatures } = await import('../formats/read-features');
    const features = await readFeatures(bytes);
    const geometries = features.map(({ geometry }, i) => {
      const { data } = geometrySchema.safeParse(geometry);
      if (data) return data;
      throw new InputError(
        t(
          'Feature {number} of {name} is not a point, a line or an area in longitude and latitude.',
          { number: i + 1, name },
        ),
      );
    });
    const whole = { type: 'GeometryCollection' as const, geometries };
    const { points, lines, polygons } = shapesOf(whole);
    if (points.length + lines.flat().length + polygons.flat(2).length > MAX_CORNERS) {
      throw new InputError(
        t('{name} has more than {limit, number} corners. Simplify or clip it first.', {
          name,
          limit: MAX_CORNERS,
        }),
      );
    }

    const title = name.replace(/\.[^.]*$/, '');
    if (geometries.length > MAX_LISTED) return [{ ...whole, name: title }];
    return geometries.map((geometry, i) => {
      const own = Object.entries(features[i].properties ?? {}).find(([key]) => /^name$/i.test(key));
      const numbered = geometries.length > 1 ? `${title} ${i + 1}` : title;
      return { ...geometry, name: String(own?.[1] ?? numbered) };
    });
  },
);
