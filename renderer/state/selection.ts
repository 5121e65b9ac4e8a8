import { create } from 'zustand';
import { useDocument } from './document';

const useStore = create<{ ids: ReadonlySet<string> }>(() => ({ ids: new Set() }));

useDocument.subscribe((now, before) => {
  if (now.id !== before.id) select([]);
});

/** The ids of the selected stops and depots. It may name some that have since been deleted. */
export function useSelection(): ReadonlySet<string> {
  return useStore(({ ids }) => ids);
}

export function getSelection(): ReadonlySet<string> {
  return useStore.getState().ids;
}

/** Selecting what is already selected tells nobody, so views can echo each other safely. */
export function select(chosen: Iterable<string>): void {
  const ids = new Set(chosen);
  const before = getSelection();
  if (ids.size !== before.size || [...ids].some((id) => !before.has(id))) {
    useStore.setState({ ids });
  }
}

export function toggleSelected(id: string): void {
  const ids = new Set(getSelection());
  if (!ids.delete(id)) ids.add(id);
  select(ids);
}
