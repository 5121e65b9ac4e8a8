import { Anchor, CloseButton, SegmentedControl, Stack, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Fault } from '../../src/model/errors';
import { findFaults } from '../../src/model/faults';
import { surfaceOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { capitalised } from '../../src/model/text';
import { useReveal } from '../fields/reveal';
import { Grid } from '../grid/Grid';
import type { Row } from '../grid/table';
import { OversizedStops } from '../setup/OversizedStops';
import { StopCurveDialog } from '../setup/StopCurveDialog';
import {
  select,
  useScenario,
  useScenarioId,
  useSelection,
  useSettledScenario,
  useVocabulary,
} from '../state';
import { Toolbar } from '../ui/Toolbar';
import { ColumnMenu } from './ColumnMenu';
import { EXTRA_COLUMNS } from './place-columns';
import { missedBy } from './search';
import { StopsFooter } from './StopsFooter';
import { chooseSurface, useSurface } from './surface';
import { filledColumns, typableRows, usePlaceTable } from './use-place-table';
import { WEIGHT_HELPERS } from './weight-helper';

/** The depots and stops, as a spreadsheet. */
export function StopsPanel(): ReactElement {
  return <StopsOfOneScenario key={useScenarioId()} />;
}

function StopsOfOneScenario(): ReactElement {
  const scenario = useScenario();
  const words = useVocabulary();
  const surface = useSurface();
  const selected = useSelection();
  // Rows are hidden as the query is typed and not again, so none vanishes while it is being edited.
  const [search, setSearch] = useState({ query: '', hidden: new Set<string>() });
  const [asked, setAsked] = useState<Record<string, boolean>>({});
  const [curveFor, setCurveFor] = useState<string[] | null>(null);

  const filled = useMemo(() => filledColumns(scenario), [scenario]);
  // A column that the data brought stays, or clearing its last cell would take it from the cursor.
  const brought = filled.filter((key) => !(key in asked));
  if (brought.length > 0)
    setAsked({ ...Object.fromEntries(brought.map((key) => [key, true])), ...asked });
  const shown: string[] = EXTRA_COLUMNS.filter((key) => asked[key]);
  const editCurve = useCallback((row: Row) => row.prompt ?? setCurveFor([row.key]), []);
  const { table, all } = usePlaceTable(shown.join(), editCurve);
  const rows = useMemo(() => typableRows(scenario, search.hidden), [scenario, search.hidden]);
  const settled = useSettledScenario();
  const faults = useMemo(() => placeFaults(settled), [settled]);

  // The new row may have the id of a deleted one that was hidden.
  const freshId = rows.at(-1)!.key;
  if (search.hidden.has(freshId)) {
    setSearch({ ...search, hidden: new Set([...search.hidden].filter((id) => id !== freshId)) });
  }

  const find = (query: string): void => setSearch({ query, hidden: missedBy(query, scenario) });
  useReveal('uncover', ([list, , field]) => {
    if (list !== 'stops' && list !== 'depots') return;
    find('');
    setAsked({ ...asked, [field]: true });
  });

  return (
    <Stack gap={6} h="100%" p="xs" pb={6}>
      <Toolbar>
        <TextInput
          size="xs"
          w={180}
          aria-label={`Search ${words.stops}`}
          placeholder="Search"
          leftSection={<IconSearch size={14} />}
          rightSection={
            search.query && (
              <CloseButton size="sm" aria-label="Clear the search" onClick={() => find('')} />
            )
          }
          value={search.query}
          onChange={(event) => find(event.currentTarget.value)}
        />
        <ColumnMenu
          columns={all.filter(({ key }) => EXTRA_COLUMNS.some((extra) => extra === key))}
          shown={shown}
          onChange={(key, isShown) => setAsked({ ...asked, [key]: isShown })}
        />
      </Toolbar>
      {surfaceOf(scenario) === null && (
        <SegmentedControl
          size="xs"
          aria-label="Positions"
          data={[
            { value: 'globe', label: 'Latitude and longitude' },
            { value: 'plane', label: 'Km on a grid' },
          ]}
          value={surface}
          onChange={chooseSurface}
        />
      )}
      <Text size="xs">
        <b>{capitalised(words.weight)}.</b> {words.weightHelp}{' '}
        {!(shown.includes('quantity') && shown.includes('rate')) && (
          <Anchor
            component="button"
            inherit
            underline="always"
            onClick={() => setAsked({ ...asked, quantity: true, rate: true })}
          >
            Work it out from {WEIGHT_HELPERS[scenario.kind].formula}
          </Anchor>
        )}
      </Text>
      <Grid table={table} rows={rows} selected={selected} onSelect={select} faults={faults}>
        <OversizedStops />
        <StopsFooter
          table={table}
          columns={all}
          rows={rows}
          isSearching={search.query !== ''}
          onEditCurve={setCurveFor}
        />
      </Grid>
      {curveFor && <StopCurveDialog ids={curveFor} onClose={() => setCurveFor(null)} />}
    </Stack>
  );
}

/** An empty scenario lacks everything, and says so in its own way. */
function placeFaults(scenario: Scenario): Fault[] {
  if (scenario.stops.length + scenario.depots.length === 0) return [];
  return findFaults(scenario).filter(({ path }) => path?.[0] === 'stops' || path?.[0] === 'depots');
}
