import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';

const ZONES = Array.from({ length: 60 }, (_, i) => i + 1);

const SYSTEMS = [
  { value: '', label: 'As the file suggests' },
  { value: 'degrees', label: 'Degrees of latitude and longitude' },
  { value: 'km', label: 'A flat grid in km' },
  { value: 'm', label: 'A flat grid in metres' },
  { value: 'EPSG:3857', label: 'Web Mercator' },
  ...['north', 'south'].flatMap((side) =>
    ZONES.map((zone) => ({ value: `${zone} ${side}`, label: `UTM zone ${zone} ${side}` })),
  ),
];

interface Props {
  crs: string | undefined;
  label?: string;
  choose(change: Choices): void;
}

export function SystemChoice({ crs = '', label, choose }: Props): ReactNode {
  return (
    <NativeSelect
      size="xs"
      maw={280}
      label={label}
      aria-label={label ? undefined : 'What the coordinates are'}
      data={SYSTEMS}
      value={crs}
      onChange={({ target }) => choose({ crs: target.value || undefined })}
    />
  );
}
