import { Button, Group, SegmentedControl, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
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
import { DEFAULT_PROFILE, speedsOf } from '../../src/travel/roads/speeds';
import { distanceCodec, numberCodec } from '../fields/codecs';
import { Field } from '../fields/Field';
import { useFormat } from '../state';
import { editRoads } from './edits';

export const PROFILE_LABELS: Record<Profile, string> = {
  truck: 'Truck',
  van: 'Van',
  motorbike: 'Motorbike',
  '4wd': 'Four-wheel drive',
  foot: 'On foot',
};

const SPEED_LABELS: Record<SpeedName, string> = {
  motorway: 'Motorway',
  trunk: 'Trunk road',
  primary: 'Primary road',
  secondary: 'Secondary road',
  tertiary: 'Tertiary road',
  unclassified: 'Minor road',
  residential: 'Street',
  service: 'Service road',
  track: 'Track',
  path: 'Path',
  ferry: 'Ferry',
  unpaved: 'Most if unpaved',
  rough: 'Most if rough',
  offRoad: 'Off the road',
};

const { shape } = roadsSpecSchema;
const specOf = (draft: Scenario): RoadsSpec => draft.travel as RoadsSpec;

export function Speeds({ spec }: { spec: RoadsSpec }): ReactNode {
  const format = useFormat();
  const usual = speedsOf({ profile: spec.profile });
  const speedCodec = distanceCodec(format, shape.speeds.unwrap().valueType);
  const snapCodec = distanceCodec(format, shape.snapKm.unwrap());

  const chooseProfile = (profile: Profile): void =>
    editRoads('change the kind of vehicle', (draft) => {
      draft.profile = profile;
      // A truck's speeds would be nonsense on foot.
      delete draft.speeds;
    });

  return (
    <Stack gap="xs">
      <SegmentedControl
        size="xs"
        aria-label="Kind of vehicle"
        data={PROFILES.map((value) => ({ value, label: PROFILE_LABELS[value] }))}
        value={spec.profile ?? DEFAULT_PROFILE}
        onChange={(value) => chooseProfile(value as Profile)}
      />
      <SimpleGrid cols={2} spacing="xs">
        <Field
          owner="Roads"
          label="Poor conditions"
          description="At 1.5, every journey takes half as long again."
          placeholder="1"
          path={['travel', 'slowdown']}
          codec={numberCodec(format, shape.slowdown.unwrap())}
          value={spec.slowdown}
          set={(draft, value) => setField(specOf(draft), 'slowdown', value)}
        />
        <Field
          owner="Roads"
          label={`Most off the road (${format.distanceUnit})`}
          description="A stop farther from a road is reported."
          placeholder={format.number(format.fromKm(DEFAULT_SNAP_KM), 1)}
          path={['travel', 'snapKm']}
          codec={snapCodec}
          value={spec.snapKm}
          set={(draft, value) => setField(specOf(draft), 'snapKm', value)}
        />
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        Speeds in {format.speedUnit}, where the signed limit is no lower. A road at 0 is not used.
      </Text>
      <SimpleGrid cols={3} spacing="xs" verticalSpacing={4}>
        {SPEED_NAMES.map((name) => (
          <Field
            key={name}
            owner="Roads"
            label={SPEED_LABELS[name]}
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
            onClick={() => editRoads('reset the speeds', (draft) => void delete draft.speeds)}
          >
            Use the usual speeds
          </Button>
        </Group>
      )}
    </Stack>
  );
}
