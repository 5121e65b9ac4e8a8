import type { Suite } from '../suite';

export const methodsSuites: Suite[] = [];
