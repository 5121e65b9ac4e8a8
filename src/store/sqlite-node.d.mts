export const NODE_API_NEEDED: number;
export const FETCHED_NODE: number;
export function nodePackageFor(host: Pick<NodeJS.Process, 'platform' | 'arch'>): string;
