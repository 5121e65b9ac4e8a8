import type { Suite } from '../suite';

export const searchSuites: Suite[] = [];
