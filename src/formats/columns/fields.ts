import { t } from '../../messages';

/** What a column of a list of stops can hold, with its name on screen, in the order offered. */
const STOP_FIELDS = {
  name: () => t('Name'),
  id: () => t('Id'),
  lat: () => t('Latitude'),
  lon: () => t('Longitude'),
  position: () => t('Position in one cell'),
  x: () => t('X or easting'),
  y: () => t('Y or northing'),
  crs: () => t('UTM zone or EPSG code'),
  address: () => t('Address'),
  type: () => t('Type (marks depots)'),
  weight: () => t('Urgency'),
  people: () => t('People'),
  priority: () => t('Priority or severity'),
  value: () => t('Value of the goods'),
  spoilage: () => t('Spoilage per hour'),
  demand: () => t('Load to deliver'),
  pickup: () => t('Load to take back'),
  item: () => t('Product of an order line'),
  unit: () => t('Unit of the load'),
  temperature: () => t('Chilled or not'),
  needs: () => t('What the vehicle must have'),
  access: () => t('Reached by'),
  serviceMinutes: () => t('Service time'),
  opensAt: () => t('Opens at'),
  dueBy: () => t('Due by'),
  opensAgainAt: () => t('Opens again at'),
  closesAgainAt: () => t('Closes again at'),
  window: () => t('Opening hours'),
  splittable: () => t('May be split'),
  overnight: () => t('Crews may sleep here'),
  skip: () => t('Skip'),
  curve: () => t('Loss curve'),
  halfLifeMinutes: () => t('Half-life'),
  order: () => t('Order shared by stops'),
  orderWeight: () => t('Urgency of the order'),
  pin: () => t('Pinned to vehicle'),
  pinPosition: () => t('Pinned to position'),
  contact: () => t('Contact'),
  phone: () => t('Phone'),
  notes: () => t('Notes'),
  details: () => t('Kept as a detail'),
  ignore: () => t('Left out'),
};

const LINK_FIELDS = {
  from: () => t('From'),
  to: () => t('To'),
  minutes: () => t('Travel time'),
  km: () => t('Distance'),
  oneWay: () => t('One way'),
};

export const FIELD_LABELS = { ...STOP_FIELDS, ...LINK_FIELDS };

export type StopField = keyof typeof STOP_FIELDS;
export type Field = keyof typeof FIELD_LABELS;

export const STOP_FIELD_NAMES = Object.keys(STOP_FIELDS) as StopField[];
export const LINK_FIELD_NAMES = Object.keys(LINK_FIELDS) as Field[];
export const FIELD_NAMES = [...STOP_FIELD_NAMES, ...LINK_FIELD_NAMES];

/** Fields that several columns may hold. */
const LIST_FIELDS = ['address', 'demand', 'pickup', 'details', 'ignore'] as const;

export type ListField = (typeof LIST_FIELDS)[number];
export type SingleField = Exclude<Field, ListField>;

export function isListField(field: string): field is ListField {
  return LIST_FIELDS.includes(field as ListField);
}

/** The ways to give a position. A list uses one of them. */
export const POSITION_FORMS: SingleField[][] = [['lat', 'lon'], ['position'], ['x', 'y']];
