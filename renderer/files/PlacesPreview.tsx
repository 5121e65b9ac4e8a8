import { Button, Group, Select, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import type { Reading } from '../../src/formats/reading';
import { parsePair } from '../../src/formats/values/position';
import { t } from '../../src/messages';
import { labelOf, placesOf, surfaceOf, type Point } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { PreviewMap } from '../map/PreviewMap';
import classes from './files.module.css';

const OPTIONS_SHOWN = 50;

interface Props {
  reading: Reading;
  open: Scenario | null;
  choices: Choices;
  choose(change: Choices): void;
}

/** The file's places on a map, and the choice of a depot from them, by position or by a click. */
export function PlacesPreview({ reading, open, choices, choose }: Props): ReactNode {
  const { scenario, kind } = reading;
  const [search, setSearch] = useState('');
  const [asked, setAsked] = useState(false);
  const flagged = useMemo(() => reading.problems.flatMap(({ id }) => id ?? []), [reading]);
  const options = useMemo(
    () =>
      placesOf(scenario).map((place) => ({
        value: place.id,
        label: labelOf(place) === place.id ? place.id : `${place.name} (${place.id})`,
      })),
    [scenario],
  );
  if (options.length === 0) {
    return (
      <Text size="sm" c="dimmed">
        {t('The places will be shown here once they can be read.')}
      </Text>
    );
  }
  const hasMap = surfaceOf(scenario) !== null;
  const hasOwn = (open?.depots.length ?? 0) > 0;
  const offersDepot = kind === 'stops' || (kind === 'travel' && !open?.stops.length);
  const isPicking = offersDepot && (asked || (scenario.depots.length === 0 && !hasOwn));
  const setDepot = (depot: string | Point | null): void => {
    setAsked(false);
    choose({ depots: depot === null ? undefined : [depot] });
  };
  const isTyped =
    hasMap &&
    parsePair(search) !== null &&
    !options.some(({ value, label }) => search === value || search === label);
  const takeTyped = (): void => {
    if (isTyped && choices.depots?.[0] !== search) setDepot(search);
  };
  const several =
    scenario.depots.length > 1 &&
    t('{count, number} depots from the file', { count: scenario.depots.length });

  return (
    <>
      {hasMap && (
        <div className={classes.map}>
          <PreviewMap
            scenario={scenario}
            highlighted={flagged}
            height="100%"
            label={t('The places in the file')}
            onClick={isPicking ? (point, id) => setDepot(id ?? point) : undefined}
          />
        </div>
      )}
      {offersDepot && (
        <Group gap="xs" align="flex-end">
          <Select
            size="xs"
            flex="1 1 14em"
            label={t('Depot')}
            description={
              hasMap && isPicking
                ? t('Click the map, choose a place, or type a position.')
                : undefined
            }
            placeholder={several || (hasOwn ? t('Keep the scenario’s') : t('None yet'))}
            searchable
            onSearchChange={setSearch}
            onKeyDown={({ key, currentTarget }) =>
              key === 'Enter' && isTyped && currentTarget.blur()
            }
            onBlur={takeTyped}
            limit={OPTIONS_SHOWN}
            data={isTyped ? [{ value: search, label: search }] : options}
            value={scenario.depots.length === 1 ? scenario.depots[0].id : null}
            onChange={setDepot}
            clearable={choices.depots !== undefined}
            clearButtonProps={{ 'aria-label': t('Forget this depot') }}
          />
          {hasMap && !isPicking && (
            <Button size="xs" variant="default" onClick={() => setAsked(true)}>
              {t('Pick on the map')}
            </Button>
          )}
        </Group>
      )}
    </>
  );
}
