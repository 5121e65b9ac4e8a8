import type { Suite } from '../suite';

export const editingSuites: Suite[] = [];
