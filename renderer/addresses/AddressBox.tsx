import { Combobox, Loader, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useCallback, useEffectEvent, useEffect, useState, type ReactNode } from 'react';
import { locatedText, type AddressCandidate } from '../../src/addresses/match';
import { osmAttribution, townsAttribution } from '../../src/maps/attribution';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import { api } from '../api';
import { useLoaded } from '../ui/use-loaded';
import classes from './addresses.module.css';

const TYPING_MS = 150;

interface Props {
  label: string;
  network: string | undefined;
  /** A position in the job, which brings the towns around it to the top. */
  near: Point | undefined;
  onPick(candidate: AddressCandidate): void;
  width?: number;
}

/** Searches the extract and the world's towns as the planner types. */
export function AddressBox({ label, network, near, onPick, width }: Props): ReactNode {
  const combobox = useCombobox();
  const [typed, setTyped] = useState('');
  const [text] = useDebouncedValue(typed.trim(), TYPING_MS);
  const [lon, lat] = near ?? [];
  const search = useCallback(async () => {
    const known: Point[] = lon === undefined || lat === undefined ? [] : [[lon, lat]];
    return text === '' ? [] : api('suggestAddresses', { text, network, near: known });
  }, [text, network, lon, lat]);
  const { value: candidates = [], error, loading } = useLoaded(search);
  const isCurrent = !loading && text === typed.trim();

  // Enter takes the first, but never one that answers an earlier text.
  const mark = useEffectEvent((isReady: boolean) =>
    isReady ? combobox.selectFirstOption() : combobox.resetSelectedOption(),
  );
  useEffect(() => void mark(isCurrent), [isCurrent, candidates]);

  function pick(index: string): void {
    onPick(candidates[Number(index)]);
    setTyped('');
    combobox.closeDropdown();
  }

  return (
    <Combobox
      store={combobox}
      onOptionSubmit={pick}
      width={340}
      position="top-start"
      floatingStrategy="fixed"
    >
      <Combobox.Target>
        <TextInput
          size="xs"
          w={width}
          aria-label={label}
          placeholder={label}
          leftSection={<IconSearch size={14} />}
          rightSection={typed !== '' && !isCurrent && <Loader size={12} aria-hidden />}
          maxLength={200}
          value={typed}
          onChange={(event) => {
            setTyped(event.currentTarget.value);
            combobox.openDropdown();
          }}
          onFocus={() => combobox.openDropdown()}
          onBlur={() => combobox.closeDropdown()}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={text === '' || typed === ''}>
        <Combobox.Options aria-label={t('Places found')} className={classes.options}>
          {candidates.map((candidate, i) => (
            <Combobox.Option key={i} value={String(i)}>
              <CandidateText candidate={candidate} />
            </Combobox.Option>
          ))}
        </Combobox.Options>
        <Combobox.Footer fz="xs" c="dimmed" role="status">
          {error?.message ?? footnote(isCurrent && candidates.length === 0, network)}
        </Combobox.Footer>
      </Combobox.Dropdown>
    </Combobox>
  );
}

function footnote(isEmpty: boolean, network: string | undefined): string {
  if (!network)
    return t('Only towns can be found. To find streets and shops, load a map under Roads.');
  return isEmpty
    ? t('The map has nothing by this name.')
    : `${osmAttribution()} · ${townsAttribution()}`;
}

export function CandidateText({ candidate }: { candidate: AddressCandidate }): ReactNode {
  return (
    <>
      <Text span inherit display="block" dir="auto">
        {candidate.label}
      </Text>
      <Text span display="block" size="xs">
        {locatedText(candidate.located)}
      </Text>
    </>
  );
}
