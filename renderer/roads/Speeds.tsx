import { Button, Checkbox, Group, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { setField } from '../../src/editing/drafts';
import {
  DEFAULT_SNAP_KM,
  PROFILES,
  roadsSpecSchema,
  SPEED_NAMES,
  type Profile,
  type RoadsSpec,
  type SpeedName,
} from '../../src/model/roads-spec';
import type { Scenario } from '../../src/model/scenario';
import { DEFAULT_PROFILE } from '../../src/travel/roads/rules/traveller';
import { speedsOf } from '../../src/travel/roads/speeds';
import { distanceCodec, numberCodec } from '../fields/codecs';
import { Field } from '../fields/Field';
import { useFormat, useScenario } from '../state';
import { editRoads } from './edits';

export const PROFILE_LABELS: Record<Profile, () => string> = {
  truck: () => t('Truck'),
  van: () => t('Van'),
  motorbike: () => t('Motorbike'),
  '4wd': () => t('Four-wheel drive'),
  foot: () => t('On foot'),
};

const SPEED_LABELS: Record<SpeedName, () => string> = {
  motorway: () => t('Motorway'),
  trunk: () => t('Trunk road'),
  primary: () => t('Primary road'),
  secondary: () => t('Secondary road'),
  tertiary: () => t('Tertiary road'),
  unclassified: () => t('Minor road'),
  residential: () => t('Street'),
  service: () => t('Service road'),
  track: () => t('Track'),
  path: () => t('Path'),
  ferry: () => t('Ferry'),
  unpaved: () => t('Most if unpaved'),
  rough: () => t('Most if rough'),
  offRoad: () => t('Off the road'),
};

const { shape } = roadsSpecSchema;
const specOf = (draft: Scenario): RoadsSpec => draft.travel as RoadsSpec;

export function Speeds({ spec }: { spec: RoadsSpec }): ReactNode {
  const format = useFormat();
  const hasBoat = useScenario(({ vehicles }) => vehicles.some(({ mode }) => mode === 'boat'));
  const usual = speedsOf({ profile: spec.profile });
  const speedCodec = distanceCodec(format, shape.speeds.unwrap().valueType);
  const snapCodec = distanceCodec(format, shape.snapKm.unwrap());

  const chooseProfile = (profile: Profile): void =>
    editRoads(t('Change the kind of vehicle'), (draft) => {
      draft.profile = profile;
      // A truck's speeds would be nonsense on foot.
      delete draft.speeds;
    });

  return (
    <Stack gap="xs">
      <NativeSelect
        size="xs"
        label={t('Kind of vehicle')}
        description={t(
          'For a vehicle that has no kind of its own. Set each one’s kind, weight and height under Vehicles.',
        )}
        data={PROFILES.map((value) => ({ value, label: PROFILE_LABELS[value]() }))}
        value={spec.profile ?? DEFAULT_PROFILE}
        onChange={({ currentTarget }) => chooseProfile(currentTarget.value as Profile)}
      />
      <SimpleGrid cols={2} spacing="xs">
        <Field
          owner={t('Roads')}
          label={t('Poor conditions')}
          description={t('At 2, every journey takes twice as long.')}
          placeholder="1"
          path={['travel', 'slowdown']}
          codec={numberCodec(format, shape.slowdown.unwrap())}
          value={spec.slowdown}
          set={(draft, value) => setField(specOf(draft), 'slowdown', value)}
        />
        <Field
          owner={t('Roads')}
          label={t('Most off the road ({unit})', { unit: format.distanceUnit })}
          description={t('A stop farther from a road is reported.')}
          placeholder={format.number(format.fromKm(DEFAULT_SNAP_KM), 1)}
          path={['travel', 'snapKm']}
          codec={snapCodec}
          value={spec.snapKm}
          set={(draft, value) => setField(specOf(draft), 'snapKm', value)}
        />
      </SimpleGrid>
      {hasBoat && (
        <Checkbox
          size="xs"
          label={t('Boats go round the land')}
          description={t(
            'They keep to the sea, by the coast in the extract. Otherwise they go straight.',
          )}
          checked={spec.boatsRoundLand ?? false}
          onChange={({ currentTarget: { checked } }) =>
            editRoads(t('Boats go round the land'), (draft) =>
              setField(draft, 'boatsRoundLand', checked || undefined),
            )
          }
        />
      )}
      <Text size="xs" c="dimmed">
        {t('Speeds in {unit}, where the signed limit is no lower. A road at 0 is not used.', {
          unit: format.speedUnit,
        })}
      </Text>
      <SimpleGrid cols={3} spacing="xs" verticalSpacing={4}>
        {SPEED_NAMES.map((name) => (
          <Field
            key={name}
            owner={t('Roads')}
            label={SPEED_LABELS[name]()}
            placeholder={format.number(Math.round(10 * format.fromKm(usual[name])) / 10)}
            path={['travel', 'speeds', name]}
            codec={speedCodec}
            value={spec.speeds?.[name]}
            set={(draft, value) => setField((specOf(draft).speeds ??= {}), name, value)}
          />
        ))}
      </SimpleGrid>
      {Object.keys(spec.speeds ?? {}).length > 0 && (
        <Group>
          <Button
            size="xs"
            variant="default"
            onClick={() =>
              editRoads(t('Use the usual speeds'), (draft) => void delete draft.speeds)
            }
          >
            {t('Use the usual speeds')}
          </Button>
        </Group>
      )}
    </Stack>
  );
}
