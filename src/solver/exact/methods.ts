import type { Method } from '../method';
import { dp } from './dp';
import { mip } from './mip';

export const EXACT_METHODS: Method[] = [dp, mip];
