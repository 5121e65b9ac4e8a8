import { Button, Checkbox, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { setField } from '../../src/editing/drafts';
import { labelOf, placesOf } from '../../src/model/places';
import { someOf } from '../../src/model/text';
import type { TravelSpec, TravelSpecOf } from '../../src/model/travel-spec';
import { chooseAndOpenFile } from '../files/open-file';
import { edit, notify, notifyError, showTab, undo, useScenario } from '../state';
import { Links } from './Links';

type Model = TravelSpec['model'];

export const TRAVEL_LABELS: Record<Model, string> = {
  straight: 'Straight lines',
  links: 'A table of links',
  matrix: 'A matrix of times',
  roads: 'A road map',
  osrm: 'An OSRM server',
};

const MOST_NAMED = 5;

export function Travel(): ReactElement {
  const travel = useScenario((scenario) => scenario.travel);
  const countReturn = useScenario((scenario) => scenario.countReturn);
  const model = travel?.model ?? 'straight';
  // A matrix or a road map takes over only once its file has been read.
  const [wish, setWish] = useState<{ model: Model; instead: Model } | null>(null);
  const chosen = wish?.instead === model ? wish.model : model;

  const choose = (next: Model): void => {
    const needsFile = next !== 'straight' && next !== 'links';
    setWish(needsFile ? { model: next, instead: model } : null);
    if (needsFile || next === model) return;
    const spec: TravelSpec = next === 'links' ? { model: next, links: [] } : { model: next };
    edit('change the travel times', (draft) => void (draft.travel = spec));
    if (model === 'straight' || (travel?.model === 'links' && travel.links.length === 0)) return;
    notify(`${TRAVEL_LABELS[model]} is no longer part of this scenario.`, {
      label: 'Undo',
      run: undo,
    });
  };

  return (
    <Stack gap="xs">
      <NativeSelect
        size="xs"
        label="Travel times come from"
        description={
          chosen !== model && `Until you load one: ${TRAVEL_LABELS[model].toLowerCase()}.`
        }
        inputWrapperOrder={['label', 'input', 'description']}
        data={Object.entries(TRAVEL_LABELS).map(([value, label]) => ({ value, label }))}
        value={chosen}
        onChange={(event) => choose(event.currentTarget.value as Model)}
      />
      {chosen === 'links' && <Links />}
      {chosen === 'matrix' && travel?.model === 'matrix' && <Matrix matrix={travel} />}
      <Group>
        {(chosen === 'links' || chosen === 'matrix') && (
          <Button
            size="xs"
            variant="default"
            onClick={() => chooseAndOpenFile().catch(notifyError)}
          >
            Import {chosen === 'links' ? 'links' : 'a matrix'}…
          </Button>
        )}
        {(chosen === 'roads' || chosen === 'osrm') && (
          <Button size="xs" variant="default" onClick={() => showTab('roads')}>
            Go to Roads
          </Button>
        )}
      </Group>
      <Checkbox
        size="xs"
        label="Count the way back to the depot"
        description="At weight 1, as published benchmarks do."
        checked={countReturn ?? false}
        onChange={() =>
          edit('change the way back', (draft) =>
            setField(draft, 'countReturn', !countReturn || undefined),
          )
        }
      />
    </Stack>
  );
}

function Matrix({ matrix }: { matrix: TravelSpecOf<'matrix'> }): ReactElement {
  const listed = new Set(matrix.ids);
  const missing = placesOf(useScenario()).filter(({ id }) => !listed.has(id));

  return (
    <>
      <Text size="xs">
        Times between {listed.size} places.{' '}
        {missing.length > 0 && <b>It lacks {someOf(missing.map(labelOf), MOST_NAMED)}.</b>}
      </Text>
      <Checkbox
        size="xs"
        label="Go through other places where that is quicker"
        checked={!matrix.direct}
        onChange={() =>
          edit('change the travel times', ({ travel }) => {
            if (travel?.model === 'matrix') setField(travel, 'direct', !matrix.direct || undefined);
          })
        }
      />
    </>
  );
}
