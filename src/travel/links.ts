import { InputError } from '../model/errors';
import type { TravelSpecOf } from '../model/travel-spec';
import type { TravelModel } from './travel-model';

export const linksTravel: TravelModel<TravelSpecOf<'links'>> = () => {
  throw new InputError('The links travel model is not built yet.');
};
