import { Group, Stack, Text, UnstyledButton } from '@mantine/core';
import { IconCircleCheck, IconHelpCircle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { doubtText, type AddressMatch, type AddressCandidate } from '../../src/addresses/match';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import { SmallButton } from '../ui/SmallButton';
import { AddressBox, CandidateText } from './AddressBox';
import classes from './addresses.module.css';
import { CandidateMap } from './CandidateMap';

export interface ReviewRow {
  key: string;
  title: string;
  address: string;
  match: AddressMatch;
}

interface Props {
  rows: ReviewRow[];
  chosen: Record<string, AddressCandidate>;
  onChoose(key: string, candidate: AddressCandidate | null): void;
  network?: string;
  /** Positions that are known to be right. */
  known?: Point[];
}

/** The rows that were not found for certain. The planner picks a candidate, searches, or clicks. */
export function AddressReview({ rows, chosen, onChoose, network, known = [] }: Props): ReactNode {
  const [openKey, setOpenKey] = useState<string>();
  if (rows.length === 0) return null;
  const choiceOf = (key: string): AddressCandidate | undefined =>
    Object.hasOwn(chosen, key) ? chosen[key] : undefined;
  const row = rows.find(({ key }) => key === openKey) ?? rows[0];
  const choice = choiceOf(row.key);
  const choose = (candidate: AddressCandidate | null): void => onChoose(row.key, candidate);
  const next = [...rows.slice(rows.indexOf(row) + 1), ...rows].find(
    (other) => other !== row && !choiceOf(other.key),
  );

  return (
    <div className={classes.review}>
      <ul className={classes.rows} aria-label={t('Addresses to check')}>
        {rows.map((one) => (
          <li key={one.key}>
            <RowButton
              row={one}
              choice={choiceOf(one.key)}
              isOpen={one === row}
              onOpen={setOpenKey}
            />
          </li>
        ))}
      </ul>
      <Stack gap={6} className={classes.choices} role="group" aria-label={row.title}>
        <Text size="sm">{doubtText(row.match)}</Text>
        {row.match.candidates.map((candidate, i) => (
          <UnstyledButton
            key={i}
            className={classes.choice}
            aria-pressed={candidate === choice}
            onClick={() => choose(candidate)}
          >
            <span className={classes.pin}>{i + 1}</span>
            <span>
              <CandidateText candidate={candidate} />
            </span>
          </UnstyledButton>
        ))}
        <AddressBox
          key={row.key}
          label={t('Search for another address')}
          network={network}
          near={known.at(0)}
          onPick={choose}
        />
        <Text size="xs" c="dimmed">
          {t('Or click the position on the map.')}
        </Text>
        <Group gap={6}>
          {next && (
            <SmallButton onClick={() => setOpenKey(next.key)}>{t('Next address')}</SmallButton>
          )}
          {choice && (
            <SmallButton onClick={() => choose(null)}>{t('Clear the position')}</SmallButton>
          )}
        </Group>
      </Stack>
      <CandidateMap
        network={network}
        candidates={row.match.candidates}
        chosen={choice}
        known={known}
        onChoose={choose}
      />
    </div>
  );
}

interface RowProps {
  row: ReviewRow;
  choice: AddressCandidate | undefined;
  isOpen: boolean;
  onOpen(key: string): void;
}

function RowButton({ row, choice, isOpen, onOpen }: RowProps): ReactNode {
  const Icon = choice ? IconCircleCheck : IconHelpCircle;
  return (
    <UnstyledButton className={classes.row} aria-current={isOpen} onClick={() => onOpen(row.key)}>
      <Icon size={18} role="img" aria-label={choice ? t('Has a position') : t('No position yet')} />
      <span>
        <Text span display="block" size="sm" fw={600} dir="auto" truncate>
          {row.title}
        </Text>
        <Text span display="block" size="xs" dir="auto" truncate>
          {choice?.label ?? row.address}
        </Text>
      </span>
    </UnstyledButton>
  );
}
