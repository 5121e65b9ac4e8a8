import type { Suite } from '../suite';

export const roadsSuites: Suite[] = [];
