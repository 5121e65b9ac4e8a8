import { Button, CloseButton, SegmentedControl, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { t } from '../../src/messages';
import { surfaceOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { AddStopSearch } from '../addresses/AddStopSearch';
import { tabOf, useReveal } from '../fields/reveal';
import { ColumnMenu } from '../grid/ColumnMenu';
import { Grid } from '../grid/Grid';
import { showColumns } from '../grid/shown-columns';
import type { Row } from '../grid/table';
import { OversizedStops } from '../setup/OversizedStops';
import { StopCurveDialog } from '../setup/StopCurveDialog';
import { select, useScenario, useScenarioId, useSelection, useSettledScenario } from '../state';
import { faultsOf } from '../state/faults';
import { SmallButton } from '../ui/SmallButton';
import { Toolbar } from '../ui/Toolbar';
import { addPlace } from './actions';
import { missedBy } from './search';
import { chooseSurface, surfaceChoices, useSurface } from './surface';
import { URGENCY_WORDS } from './urgency-columns';
import { typableRows, usePlaceTable } from './use-place-table';

const URGENCY_PARTS = ['quantity', 'rate'];

/** The depots and stops, as a spreadsheet. */
export function StopsPanel(): ReactElement {
  return <StopsOfOneScenario key={useScenarioId()} />;
}

function StopsOfOneScenario(): ReactElement {
  const scenario = useScenario();
  const surface = useSurface();
  const selected = useSelection();
  // Rows are hidden as the query is typed and not again, so none vanishes while it is being edited.
  const [search, setSearch] = useState({ query: '', hidden: new Set<string>() });
  const [curveFor, setCurveFor] = useState<string[] | null>(null);

  const editCurve = useCallback((row: Row) => row.prompt ?? setCurveFor([row.key]), []);
  const { table, all } = usePlaceTable(editCurve);
  const rows = useMemo(() => typableRows(scenario, search.hidden), [scenario, search.hidden]);
  const settled = useSettledScenario();
  const faults = useMemo(
    () => faultsOf(settled).filter((fault) => tabOf(fault) === 'stops'),
    [settled],
  );

  // The new row may have the id of a deleted one that was hidden.
  const freshId = rows.at(-1)!.key;
  if (search.hidden.has(freshId)) {
    setSearch({ ...search, hidden: new Set([...search.hidden].filter((id) => id !== freshId)) });
  }

  const find = (query: string): void => setSearch({ query, hidden: missedBy(query, scenario) });
  useReveal('uncover', (path) => tabOf({ path }) === 'stops' && find(''));

  const found = rows.filter(({ prompt }) => !prompt);
  const chosen = found.map(({ key }) => key).filter((key) => selected.has(key));
  const isShown = (key: string): boolean => table.columns.some((column) => column.key === key);
  return (
    <>
      <Toolbar>
        {!URGENCY_PARTS.every(isShown) && (
          <Button
            size="xs"
            variant="subtle"
            visibleFrom="md"
            onClick={() => showColumns('stops', URGENCY_PARTS)}
          >
            {URGENCY_WORDS[scenario.kind]().offer}
          </Button>
        )}
        <AddStopSearch width={220} />
        <TextInput
          size="xs"
          flex="0 1 170px"
          aria-label={t('Search stops')}
          placeholder={t('Search')}
          leftSection={<IconSearch size={14} />}
          rightSection={
            search.query && (
              <CloseButton size="sm" aria-label={t('Clear the search')} onClick={() => find('')} />
            )
          }
          value={search.query}
          onChange={(event) => find(event.currentTarget.value)}
        />
        <ColumnMenu
          all={all}
          shown={table.columns}
          onChange={(keys, isOn) => showColumns('stops', keys, isOn)}
        />
      </Toolbar>
      <Grid
        table={table}
        rows={rows}
        selected={selected}
        onSelect={select}
        faults={faults}
        advice={<OversizedStops />}
        status={statusOf(scenario, search.query === '' ? null : found.length)}
      >
        {surfaceOf(scenario) === null && (
          <SegmentedControl
            size="xs"
            aria-label={t('Positions')}
            data={surfaceChoices()}
            value={surface}
            onChange={chooseSurface}
          />
        )}
        {chosen.length > 0 && isShown('curve') && (
          <SmallButton onClick={() => setCurveFor(chosen)}>{t('Curve…')}</SmallButton>
        )}
        {chosen.length < 2 && scenario.depots.length > 0 && (
          <SmallButton onClick={() => addPlace('depots', {})}>{t('Another depot')}</SmallButton>
        )}
      </Grid>
      {curveFor && <StopCurveDialog ids={curveFor} onClose={() => setCurveFor(null)} />}
    </>
  );
}

/** `found` is null when there is no search. */
function statusOf({ stops }: Scenario, found: number | null): string {
  const count = stops.length;
  if (count === 0)
    return t('Type rows, paste them from a spreadsheet, import a file, or add them on the map.');
  if (found !== null)
    return t('{count, plural, one {# stop} other {# stops}}, {found, number} found', {
      count,
      found,
    });
  const skipped = stops.filter(({ skip }) => skip).length;
  return skipped > 0
    ? t('{count, plural, one {# stop} other {# stops}}, {skipped, number} skipped', {
        count,
        skipped,
      })
    : t('{count, plural, one {# stop} other {# stops}}', { count });
}
