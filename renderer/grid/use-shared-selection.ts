import type { GridApi, IRowNode, SelectionChangedEvent } from 'ag-grid-community';
import { useEffect } from 'react';
import type { Row } from './table';

/** Keeps the grid's selection the same as one that lives outside it, and scrolls to what is new. */
export function useSharedSelection(
  api: GridApi<Row> | null,
  rows: Row[],
  selected: ReadonlySet<string>,
  onSelect: (keys: string[]) => void,
): (event: SelectionChangedEvent<Row>) => void {
  useEffect(() => {
    if (!api || api.isDestroyed()) return;
    const stale = api.getSelectedNodes().filter(({ id }) => !selected.has(id!));
    const fresh = [...selected]
      .map((key) => api.getRowNode(key))
      .filter((node): node is IRowNode<Row> => node?.isSelected() === false && !node.data!.prompt);
    api.setNodesSelected({ nodes: stale, newValue: false, source: 'api' });
    api.setNodesSelected({ nodes: fresh, newValue: true, source: 'api' });
    if (fresh.length > 0) api.ensureNodeVisible(fresh[0]);
  }, [api, rows, selected]);

  return ({ api: grid, source }) => {
    if (source === 'api' || source === 'rowDataChanged') return;
    const chosen = grid.getSelectedRows().filter(({ prompt }) => prompt === undefined);
    onSelect(chosen.map(({ key }) => key));
  };
}
