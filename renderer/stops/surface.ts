import { create } from 'zustand';
import { t } from '../../src/messages';
import { surfaceOf, type Surface } from '../../src/model/places';
import { useScenario } from '../state';

const useChoice = create<{ blank: Surface }>(() => ({ blank: 'globe' }));

export function surfaceChoices(): { value: Surface; label: string }[] {
  return [
    { value: 'globe', label: t('Latitude and longitude') },
    { value: 'plane', label: t('Km on a grid') },
  ];
}

/** Chooses km or degrees for a scenario in which nothing has a position yet. */
export function chooseSurface(blank: Surface): void {
  useChoice.setState({ blank });
}

/** The surface that the open scenario's positions are, or will be, given on. */
export function useSurface(): Surface {
  const blank = useChoice((choice) => choice.blank);
  return useScenario(surfaceOf) ?? blank;
}
