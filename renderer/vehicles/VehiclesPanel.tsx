import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { measuresInUse, namesIn } from '../../src/editing/goods';
import { addVehicle, deleteVehicle, vehicleRows } from '../../src/editing/vehicles';
import { t } from '../../src/messages';
import { UNNAMED } from '../../src/model/amounts';
import { fleetOf, modeOf } from '../../src/model/fleet';
import type { Scenario } from '../../src/model/scenario';
import { tabOf } from '../fields/reveal';
import { ColumnMenu } from '../grid/ColumnMenu';
import { Advice } from '../grid/Advice';
import { Grid } from '../grid/Grid';
import { showColumns, useShownColumns } from '../grid/shown-columns';
import { nextRow, numberedRows, type Column, type Table } from '../grid/table';
import { OversizedStops } from '../setup/OversizedStops';
import { tryEdit, useFormat, useScenario, useSettledScenario } from '../state';
import { faultsOf } from '../state/faults';
import { equipmentOf } from '../stops/table-shape';
import { Toolbar } from '../ui/Toolbar';
import { useSteady } from '../ui/use-steady';
import { vehicleColumns, type FleetShape } from './vehicle-columns';

const VEHICLES = ['vehicles'];

/** The fleet, as a spreadsheet. */
export function VehiclesPanel(): ReactElement {
  const vehicles = useScenario((scenario) => scenario.vehicles);
  const depots = useScenario((scenario) => scenario.depots);
  const settled = useSettledScenario();
  const format = useFormat();
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const shape = useSteady(useMemo(() => fleetShapeOf(settled), [settled]));
  const all = useMemo(() => vehicleColumns(shape, format), [shape, format]);
  const columns = useShownColumns('vehicles', all, vehicles);
  const table = useMemo(() => vehicleTable(columns, () => setSelected(new Set())), [columns]);
  const rows = useMemo(() => {
    const listed = [...numberedRows(VEHICLES, vehicleRows({ vehicles, depots })).values()];
    return [...listed, nextRow(VEHICLES, listed.length, t('Type a vehicle…'))];
  }, [vehicles, depots]);
  const faults = useMemo(
    () => faultsOf(settled).filter((fault) => tabOf(fault) === 'vehicles'),
    [settled],
  );
  const count = fleetOf({ vehicles, depots }).length;
  return (
    <>
      <Toolbar>
        <ColumnMenu
          all={all}
          shown={columns}
          onChange={(keys, isOn) => showColumns('vehicles', keys, isOn)}
        />
      </Toolbar>
      <Grid
        table={table}
        rows={rows}
        selected={selected}
        onSelect={(keys) => setSelected(new Set(keys))}
        faults={faults}
        advice={
          <>
            <IdleLimits measures={shape.measures} />
            <OversizedStops />
          </>
        }
        status={t('{count, plural, one {# vehicle} other {# vehicles}}', { count })}
      />
    </>
  );
}

function fleetShapeOf(scenario: Scenario): FleetShape {
  const { startTime, currency, depots, travel, days = 1 } = scenario;
  return {
    startTime,
    currency,
    depots: depots.map(({ id, name }) => ({ id, name })),
    measures: measuresInUse(scenario),
    equipment: equipmentOf(scenario),
    usualMode: modeOf({}, scenario),
    isOnRoads: travel?.model === 'roads' || travel?.model === 'osrm',
    hasNights: days > 1,
  };
}

function vehicleTable(columns: Column[], onRemoved: () => void): Table {
  return {
    name: t('Vehicles'),
    columns,
    rowsOf: (scenario) => numberedRows(VEHICLES, vehicleRows(scenario)),
    titleOf: ({ index, item }) =>
      t('Vehicle in row {row, number} ({name})', { row: index + 1, name: String(item.id) }),
    grow(draft, _, count) {
      for (let i = 0; i < count; i++) addVehicle(draft);
    },
    remove(rows) {
      const lastFirst = rows.map(({ index }) => index).sort((a, b) => b - a);
      const isDone = tryEdit(t('Delete vehicles'), (draft) =>
        lastFirst.forEach((row) => deleteVehicle(draft, row)),
      );
      if (isDone) onRemoved();
    },
  };
}

/** A capacity in a unit that no load has limits nothing, so a misspelt unit would overload it. */
function IdleLimits({ measures }: { measures: string[] }): ReactNode {
  const limited = namesIn(useScenario(({ vehicles }) => vehicles).map(({ capacity }) => capacity));
  const idle = limited.filter((name) => name !== UNNAMED && !measures.includes(name));
  if (idle.length === 0 || measures.length === 0) return null;
  return (
    <Advice
      text={t('No load is measured in {units}, so that part of a capacity limits nothing.', {
        units: idle.map((unit) => `“${unit}”`),
      })}
    />
  );
}
