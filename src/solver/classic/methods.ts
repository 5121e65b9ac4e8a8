import type { Method } from '../method';

export const CLASSIC_METHODS: Method[] = [];
