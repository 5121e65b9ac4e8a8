import { InputError } from '../model/errors';
import type { TravelSpecOf } from '../model/travel-spec';
import type { TravelModel } from './travel-model';

export const matrixTravel: TravelModel<TravelSpecOf<'matrix'>> = () => {
  throw new InputError('The matrix travel model is not built yet.');
};
