import { InputError } from '../../model/errors';
import type { TravelSpecOf } from '../../model/travel-spec';
import type { TravelModel } from '../travel-model';

export const roadsTravel: TravelModel<TravelSpecOf<'roads'>> = () => {
  throw new InputError('The roads travel model is not built yet.');
};
