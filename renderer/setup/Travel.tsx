import { Button, Checkbox, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { setField } from '../../src/editing/drafts';
import { t } from '../../src/messages';
import { labelOf, placesOf } from '../../src/model/places';
import { someOf } from '../../src/model/text';
import type { TravelSpec, TravelSpecOf } from '../../src/model/travel-spec';
import { chooseAndOpenFile } from '../files/open-file';
import { edit, notify, notifyError, showTab, undo, useScenario } from '../state';
import { Links } from './Links';
import { ScenarioFlag } from './ScenarioField';

type Model = TravelSpec['model'];

export const travelLabels = (): Record<Model, string> => ({
  straight: t('Straight lines'),
  links: t('A table of links'),
  matrix: t('A matrix of times'),
  roads: t('A road map'),
  osrm: t('An OSRM server'),
});

const MOST_NAMED = 5;

export function Travel(): ReactElement {
  const travel = useScenario((scenario) => scenario.travel);
  const model = travel?.model ?? 'straight';
  // A matrix or a road map takes over only once its file has been read.
  const [wish, setWish] = useState<{ model: Model; instead: Model } | null>(null);
  const chosen = wish?.instead === model ? wish.model : model;

  const choose = (next: Model): void => {
    const needsFile = next !== 'straight' && next !== 'links';
    setWish(needsFile ? { model: next, instead: model } : null);
    if (needsFile || next === model) return;
    const spec: TravelSpec = next === 'links' ? { model: next, links: [] } : { model: next };
    edit(t('Change the travel times'), (draft) => void (draft.travel = spec));
    if (model === 'straight' || (travel?.model === 'links' && travel.links.length === 0)) return;
    notify(t('The earlier travel times are no longer part of this scenario.'), {
      label: t('Undo'),
      run: undo,
    });
  };

  return (
    <Stack gap="xs">
      <NativeSelect
        size="xs"
        label={t('Travel times come from')}
        description={
          chosen !== model && t('Until you load one, the travel times stay as they are.')
        }
        inputWrapperOrder={['label', 'input', 'description']}
        data={Object.entries(travelLabels()).map(([value, label]) => ({ value, label }))}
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
            {chosen === 'links' ? t('Import links…') : t('Import a matrix…')}
          </Button>
        )}
        {(chosen === 'roads' || chosen === 'osrm') && (
          <Button size="xs" variant="default" onClick={() => showTab('roads')}>
            {t('Go to Roads')}
          </Button>
        )}
      </Group>
      <ScenarioFlag
        name="countReturn"
        label={t('Add the time of each return to the loss')}
        description={t(
          'Only for comparing with published benchmarks. To bring a vehicle home, set “Ends at” in its row.',
        )}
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
        {t('It has times between {count, number} stops and depots.', { count: listed.size })}{' '}
        {missing.length > 0 && (
          <b>{t('It lacks {names}.', { names: someOf(missing.map(labelOf), MOST_NAMED) })}</b>
        )}
      </Text>
      <Checkbox
        size="xs"
        label={t('Go through other stops where that is quicker')}
        checked={!matrix.direct}
        onChange={() =>
          edit(t('Change the travel times'), ({ travel }) => {
            if (travel?.model === 'matrix') setField(travel, 'direct', !matrix.direct || undefined);
          })
        }
      />
    </>
  );
}
