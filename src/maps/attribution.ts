import { t } from '../messages';

export const osmAttribution = (): string => t('© OpenStreetMap contributors');
export const townsAttribution = (): string => t('Towns from GeoNames, CC BY 4.0');
