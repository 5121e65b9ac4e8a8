import { fileNameOf } from '../maps/file-name';
import { t } from '../messages';
import { placesOf } from '../model/places';
import { breachOf, type Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';

/** What can be written from a plan. `needsGlobe` formats know only latitude and longitude. */
export const PLAN_FORMATS = {
  xlsx: { label: () => t('Excel workbook'), needsGlobe: false },
  csv: { label: () => t('CSV'), needsGlobe: false },
  gpx: { label: () => t('GPX, with all routes'), needsGlobe: true },
  kml: { label: () => t('KML, for Google Earth'), needsGlobe: true },
  geojson: { label: () => t('GeoJSON, for GIS tools'), needsGlobe: true },
} as const;

export type PlanFormat = keyof typeof PLAN_FORMATS;

export const PLAN_FORMAT_NAMES = Object.keys(PLAN_FORMATS) as PlanFormat[];

/** Why a plan cannot be written in a format, or null if it can. */
export function obstacleTo(format: PlanFormat, scenario: Scenario, plan?: Plan): string | null {
  const [broken] = plan?.broken ?? [];
  if (broken)
    return `${t('This plan breaks a rule, so it cannot be exported.')} ${breachOf(broken)}`;
  const isMappable = placesOf(scenario).every(
    ({ lat, lon }) => lat !== undefined && lon !== undefined,
  );
  if (isMappable || !PLAN_FORMATS[format].needsGlobe) return null;
  return t('GPX, KML and GeoJSON need a latitude and a longitude for every place.');
}

const LONGEST_STEM = 100;

/** A name for a file, without its ending, from any text. */
export function fileStemOf(text: string): string {
  return fileNameOf(text.replace(/[/\\]/g, '-').slice(0, LONGEST_STEM));
}

/** The `.soonest` file: the scenario's JSON, with a line for each stop, link or row of times. */
export function scenarioText(scenario: Scenario): string {
  return `${spread(scenario, '')}\n`;
}

function spread(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const lines = Array.isArray(value)
    ? value.map((item) => JSON.stringify(item))
    : Object.entries(value)
        .filter(([, field]) => field !== undefined)
        .map(([key, field]) => `${JSON.stringify(key)}: ${spread(field, `${indent}  `)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  if (lines.length === 0) return open + close;
  return `${open}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${close}`;
}
