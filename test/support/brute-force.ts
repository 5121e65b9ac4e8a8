// The rules of planning, written again from their description and sharing no code with the model.

export { audit } from './truth/audit';
export { bruteForce } from './truth/enumerate';
export { isBetter, ranksHigher, type Best } from './truth/rank';
