import type { Suite } from '../suite';

export const filesSuites: Suite[] = [];
