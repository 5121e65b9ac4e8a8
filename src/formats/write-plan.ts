import { InputError } from '../model/errors';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { obstacleTo, type PlanFormat } from './exports';
import { csvText } from './writers/csv';
import { planGeoJson } from './writers/geojson';
import { planGpx } from './writers/gpx';
import { planKml } from './writers/kml';
import { planRows } from './writers/layouts';
import { recordsOf } from './writers/records';
import { planWorkbook } from './writers/xlsx';

type Writer = (scenario: Scenario, plan: Plan) => string | Promise<Uint8Array>;

const WRITERS: Record<PlanFormat, Writer> = {
  xlsx: planWorkbook,
  csv: (scenario, plan) => csvText(planRows(recordsOf(scenario, plan))),
  gpx: (scenario, plan) => planGpx(recordsOf(scenario, plan), scenario.name),
  kml: (scenario, plan) => planKml(recordsOf(scenario, plan), scenario.name),
  geojson: (scenario, plan) => planGeoJson(recordsOf(scenario, plan)),
};

/** `scenario` is the one that the plan was made from. */
export async function writePlan(
  format: PlanFormat,
  scenario: Scenario,
  plan: Plan,
): Promise<string | Uint8Array> {
  const obstacle = obstacleTo(format, scenario, plan);
  if (obstacle) throw new InputError(obstacle);
  return WRITERS[format](scenario, plan);
}
