import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { valueAt } from '../../model/fault-at';
import { parseScenario, unknownFields } from '../../model/parse-scenario';
import type { Findings } from '../findings';
import type { Contents, Geometry, Grid } from '../sheet';
import { strayWarnings } from '../stops/strays';
import { placeText } from '../wording';
import { featureGrid, type Feature } from './features';

const MAX_DEPTH = 100;

/** A scenario, VROOM's input, GeoJSON, or a plain list of records. */
export async function readJson(text: string, findings: Findings): Promise<Contents> {
  const json = await parseJson(text, findings);
  const records = recordsOf(json);
  if (records) {
    const crs = ['name', 'code']
      .map((key) => valueAt(json, ['crs', 'properties', key]))
      .find(Boolean);
    const read = (maxRows: number): Grid => ({
      ...featureGrid(records.slice(0, maxRows + 1).map(featureOf), maxRows, findings),
      ...(crs !== undefined && { crs: typeof crs === 'string' ? crs : JSON.stringify(crs) }),
    });
    return { sheets: [{ name: '', read }] };
  }
  if (valueAt(json, ['routes']) && !valueAt(json, ['stops'])) {
    throw new InputError(
      t('This is a plan, which has no positions. Open the scenario that it was made from.'),
    );
  }
  if ((valueAt(json, ['jobs']) ?? valueAt(json, ['shipments'])) && !valueAt(json, ['stops'])) {
    const { scenario, warnings } = (await import('./vroom')).readVroom(json);
    return { scenario, warnings: [...warnings, ...strayWarnings(scenario)] };
  }
  const scenario = parseScenario(json);
  return { scenario, warnings: [...unknownFields(json, scenario), ...strayWarnings(scenario)] };
}

function recordsOf(json: unknown): unknown[] | null {
  if (Array.isArray(json)) return json;
  const [type, features] = [valueAt(json, ['type']), valueAt(json, ['features'])];
  if (Array.isArray(features)) return features;
  if (type === 'FeatureCollection') throw new InputError(t('The GeoJSON has no list of features.'));
  if (type === 'Topology') throw new InputError(t('TopoJSON cannot be read. Save it as GeoJSON.'));
  if (type === 'Feature') return [json];
  const coordinates = valueAt(json, ['coordinates']);
  if (!Array.isArray(coordinates)) return null;
  const geometries =
    type === 'MultiPoint'
      ? coordinates.map((point) => ({ type: 'Point', coordinates: point }))
      : [json];
  return geometries.map((geometry) => ({ geometry }));
}

function featureOf(record: unknown): Feature {
  const entries = (value: unknown): [string, unknown][] =>
    value && typeof value === 'object' ? Object.entries(value) : [];
  const [id, geometry, properties] = ['id', 'geometry', 'properties'].map((key) =>
    valueAt(record, [key]),
  );
  if (typeof (geometry ?? properties) !== 'object') return { properties: entries(record) };
  return {
    properties: [...(id === undefined ? [] : entries({ id })), ...entries(properties)],
    geometry: geometry as Geometry | null,
  };
}

async function parseJson(text: string, findings: Findings): Promise<unknown> {
  assertShallow(text);
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text, findings);
  }
}

/** Whatever walks nested values would run out of stack. */
function assertShallow(text: string): void {
  let [depth, inString] = [0, false];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"' || char === '\n') inString = char === '"' && !inString;
    else if (inString) i += char === '\\' ? 1 : 0;
    else if (char === ']' || char === '}') depth = Math.max(0, depth - 1);
    else if ((char === '[' || char === '{') && ++depth > MAX_DEPTH) {
      throw new InputError(`${placeOf(text, i)} ${t('The JSON is nested too deeply.')}`);
    }
  }
}

/** Takes comments and trailing commas, and finds the place of any other fault. */
async function parseLeniently(text: string, findings: Findings): Promise<unknown> {
  const { parse, printParseErrorCode, visit } = await import('jsonc-parser');
  const options = { allowTrailingComma: true };
  const onError = (code: number, offset: number): never => {
    const detail = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const cause =
      offset >= text.trimEnd().length
        ? t('The JSON ends too soon.')
        : t('The JSON is not valid: {detail}.', { detail });
    throw new InputError(`${placeOf(text, offset)} ${cause}`);
  };
  visit(text, { onError }, options);
  findings.notes.add(
    t('The JSON has comments or trailing commas, which other programs may refuse.'),
  );
  return parse(text, [], options);
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return placeText(lines.length, lines[lines.length - 1].length + 1);
}
