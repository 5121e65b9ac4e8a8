import type { Method } from '../method';
import { dp } from './dp';

export const EXACT_METHODS: Method[] = [dp];
