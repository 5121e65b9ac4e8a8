import { create } from 'zustand';
import { DEFAULT_PREFERENCES, type Preferences } from '../../src/store/preferences';

export const usePreferences = create<Preferences>(() => DEFAULT_PREFERENCES);

export function setPreferences(change: Partial<Preferences>): void {
  usePreferences.setState(change);
}
