import { useEffect } from 'react';
import { create } from 'zustand';
import { t } from '../../src/messages';
import type { Survey } from '../../src/maps/survey';
import { MAX_TABLE_PLACES } from '../../src/model/limits';
import { DEFAULT_ACCESS } from '../../src/model/modes';
import type { Point } from '../../src/model/places';
import type { Closure } from '../../src/model/roads-spec';
import type { Place, Stop } from '../../src/model/scenario';
import { api } from '../api';
import { notifyError, useScenario } from '../state';
import { useRoads, useViewpoint, type Roads, type Viewpoint } from './library';

/** Lets a burst of edits pass before the roads are asked. */
const SETTLE_MS = 200;

export interface SurveyedPlace {
  place: Place;
  point: Point;
  snap: Survey['snaps'][number];
  /** Minutes that the closures add to the drive from a depot; null when they cut it off. */
  delay: number | null;
  /** False for a stop that is skipped, or that only other modes may reach. Nothing is said of it. */
  isByRoad: boolean;
}

export interface Surveyed {
  places: SurveyedPlace[];
  /** A closure that was edited since the survey is absent. */
  covered: Map<Closure, { metres: number; lines: Point[][] }>;
}

const useStore = create<Surveyed | null>(() => null);
let asked: unknown[] = [];

/** How the scenario's places meet its roads. It follows edits, a moment behind them. */
export function useSurvey(): Surveyed | null {
  const { spec, extract } = useRoads() ?? {};
  const viewpoint = useViewpoint();
  const stops = useScenario((scenario) => scenario.stops);
  const depots = useScenario((scenario) => scenario.depots);
  useEffect(() => {
    const question = [spec, extract, JSON.stringify(viewpoint), stops, depots];
    if (question.every((part, i) => part === asked[i])) return;
    asked = question;
    const answer = (surveyed: Surveyed | null): void => {
      if (asked === question) useStore.setState(surveyed, true);
    };
    if (!spec || !extract?.summary || stops.length + depots.length > MAX_TABLE_PLACES)
      return answer(null);
    setTimeout(() => {
      if (asked !== question) return;
      ask(spec, viewpoint, stops, depots).then(answer, (error) => {
        answer(null);
        notifyError(error, t('The roads could not be read'));
      });
    }, SETTLE_MS);
  }, [spec, extract, viewpoint, stops, depots]);
  return useStore();
}

async function ask(
  spec: Roads['spec'],
  viewpoint: Viewpoint,
  allStops: Stop[],
  allDepots: Place[],
): Promise<Surveyed> {
  const [stops, depots] = [allStops, allDepots].map((list) =>
    list.flatMap((place) =>
      place.lon === undefined || place.lat === undefined
        ? []
        : [{ place, point: [place.lon, place.lat] as Point }],
    ),
  );
  const { snaps, closures } = await api('surveyRoads', {
    spec,
    ...viewpoint,
    stops: stops.map(({ point }) => point),
    depots: depots.map(({ point }) => point),
  });
  const { vehicle } = viewpoint;
  const isServed = ({ skip, access = DEFAULT_ACCESS }: Stop): boolean =>
    !skip && vehicle !== undefined && access.includes(vehicle.profile);
  return {
    places: [...stops, ...depots].map((placed, i) => {
      const isByRoad = i >= stops.length || isServed(placed.place as Stop);
      const delay = closures && isByRoad && i < stops.length ? closures.delays[i] : 0;
      return { ...placed, snap: snaps[i], delay, isByRoad };
    }),
    covered: new Map(
      spec.closures?.map((closure, i) => [
        closure,
        { metres: closures!.metres[i], lines: closures!.lines[i] },
      ]),
    ),
  };
}
