import {
  Anchor,
  Button,
  CloseButton,
  Group,
  SegmentedControl,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { upperFirst } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Fault } from '../../src/model/errors';
import { findFaults } from '../../src/model/faults';
import type { Scenario } from '../../src/model/scenario';
import { surfaceOf } from '../../src/model/places';
import { StopCurveDialog } from '../setup/StopCurveDialog';
import { OversizedStops } from '../setup/OversizedStops';
import {
  select,
  useFormat,
  useScenario,
  useScenarioId,
  useSelection,
  useVocabulary,
} from '../state';
import { addPlace } from './actions';
import { BulkEdit } from './BulkEdit';
import { ColumnMenu } from './ColumnMenu';
import { Grid } from './grid/Grid';
import type { Row } from './grid/table';
import { EXTRA_COLUMNS } from './place-columns';
import { missedBy } from './search';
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
  const format = useFormat();
  const surface = useSurface();
  const selected = useSelection();
  // Rows are hidden as the query is typed and not again, so none vanishes while it is being edited.
  const [search, setSearch] = useState({ query: '', hidden: new Set<string>() });
  const [asked, setAsked] = useState<Record<string, boolean>>({});
  const [curveFor, setCurveFor] = useState<string[] | null>(null);

  const filled = useMemo(() => filledColumns(scenario), [scenario]);
  const shown: string[] = EXTRA_COLUMNS.filter((key) => asked[key] ?? filled.includes(key));
  const editCurve = useCallback((row: Row) => row.prompt ?? setCurveFor([row.key]), []);
  const { table, all } = usePlaceTable(shown.join(), editCurve);
  const rows = useMemo(() => typableRows(scenario, search.hidden), [scenario, search.hidden]);
  const faults = useMemo(() => placeFaults(scenario), [scenario]);

  const chosen = rows.filter(({ key, prompt }) => selected.has(key) && !prompt);
  const find = (query: string): void => setSearch({ query, hidden: missedBy(query, scenario) });
  const count = scenario.stops.length;
  const matches = rows.filter(({ prompt }) => !prompt).length;

  return (
    <Stack gap={6} h="100%">
      <Group gap={6} wrap="nowrap">
        <TextInput
          size="xs"
          flex={1}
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
      </Group>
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
        <b>{upperFirst(words.weight)}.</b> {words.weightHelp}{' '}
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
        <Group gap={6} mih={24}>
          <Text size="xs" flex={1}>
            {count === 0 && 'Type rows, paste them from a spreadsheet, or click the map.'}
            {count > 0 && `${format.number(count)} ${count === 1 ? words.stop : words.stops}`}
            {search.query && `, ${format.number(matches)} found`}
            {chosen.length > 0 && `, ${format.number(chosen.length)} selected`}
          </Text>
          {chosen.length > 0 ? (
            <>
              <BulkEdit table={table} columns={all} rows={chosen} />
              {shown.includes('curve') && (
                <Button
                  size="compact-xs"
                  variant="default"
                  onClick={() => setCurveFor(chosen.map(({ key }) => key))}
                >
                  Curve…
                </Button>
              )}
              <Button size="compact-xs" variant="default" onClick={() => table.remove(chosen)}>
                Delete
              </Button>
            </>
          ) : (
            scenario.depots.length > 0 && (
              <Button size="compact-xs" variant="default" onClick={() => addPlace('depots', {})}>
                Another depot
              </Button>
            )
          )}
        </Group>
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
