import type { Method } from '../method';

export const EXACT_METHODS: Method[] = [];
