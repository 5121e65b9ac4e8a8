import { InputError } from '../../model/errors';
import type { TravelSpecOf } from '../../model/travel-spec';
import type { TravelModel } from '../travel-model';

export const osrmTravel: TravelModel<TravelSpecOf<'osrm'>> = () => {
  throw new InputError('The osrm travel model is not built yet.');
};
