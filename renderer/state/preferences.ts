import { create } from 'zustand';
import { DEFAULT_PREFERENCES, type Preferences } from '../../src/store/preferences';
import { api } from '../api';
import { notifyError } from './notices';

export const usePreferences = create<Preferences>(() => DEFAULT_PREFERENCES);

export async function loadPreferences(): Promise<void> {
  usePreferences.setState(await api('getPreferences', {}));
}

export function setPreferences(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  api('setPreferences', change).catch((error) =>
    notifyError(error, 'That preference holds only until you close Soonest'),
  );
}
