import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import { t } from '../../src/messages';

const ZONES = Array.from({ length: 60 }, (_, i) => i + 1);

const systems = (): { value: string; label: string }[] => [
  { value: '', label: t('As the file suggests') },
  { value: 'degrees', label: t('Degrees of latitude and longitude') },
  { value: 'km', label: t('A flat grid in km') },
  { value: 'm', label: t('A flat grid in metres') },
  { value: 'EPSG:3857', label: 'Web Mercator' },
  ...ZONES.map((zone) => ({ value: `${zone} north`, label: t('UTM zone {zone} north', { zone }) })),
  ...ZONES.map((zone) => ({ value: `${zone} south`, label: t('UTM zone {zone} south', { zone }) })),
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
      aria-label={label ? undefined : t('What the coordinates are')}
      data={systems()}
      value={crs}
      onChange={({ target }) => choose({ crs: target.value || undefined })}
    />
  );
}
