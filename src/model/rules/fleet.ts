import { t } from '../../messages';
import { NONE } from '../problem';
import type { Rule } from './rule';

// These shape the routes, and no single move can break them.

export const fleet: Rule = {
  title: () => t('several vehicles'),
  isUsed: ({ vehicles }) => vehicles.length > 1,
};

export const depotChoice: Rule = {
  title: () => t('a choice of depots'),
  isUsed: ({ vehicles }) => vehicles.some(({ depots }) => depots.length > 1),
};

export const freeStart: Rule = {
  title: () => t('a free start'),
  isUsed: ({ vehicles }) => vehicles.some(({ depots }) => depots[0] === NONE),
};

export const modes: Rule = {
  title: () => t('vehicles that travel in different ways'),
  isUsed: ({ ways }) => ways.length > 1,
};

export const returns: Rule = {
  title: () => t('a return to a depot'),
  isUsed: ({ vehicles }) => vehicles.some((vehicle) => vehicle.returns !== false),
};
