import type { Suite } from '../suite';

export const exactSuites: Suite[] = [];
