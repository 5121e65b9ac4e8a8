/** What a column of a list of stops can hold, with its name on screen. */
export const STOP_FIELDS = {
  name: 'Name',
  lat: 'Latitude',
  lon: 'Longitude',
  weight: 'Weight',
  id: 'Id',
  position: 'Position in one cell',
  x: 'X or easting',
  y: 'Y or northing',
  crs: 'UTM zone or EPSG code',
  type: 'Type (marks depots)',
  demand: 'Demand',
  serviceMinutes: 'Service time',
  opensAt: 'Opens at',
  dueBy: 'Due by',
  window: 'Window in one cell',
  curve: 'Loss curve',
  halfLifeMinutes: 'Half-life',
  order: 'Order',
  orderWeight: 'Weight of the order',
  pin: 'Pinned to vehicle',
  pinPosition: 'Pinned to position',
  notes: 'Notes',
} as const;

export const LINK_FIELDS = {
  from: 'From',
  to: 'To',
  minutes: 'Travel time',
  km: 'Distance',
  oneWay: 'One way',
} as const;

export const FIELD_LABELS = { ...STOP_FIELDS, ...LINK_FIELDS };

export type StopField = keyof typeof STOP_FIELDS;
export type Field = keyof typeof FIELD_LABELS;

export const STOP_FIELD_NAMES = Object.keys(STOP_FIELDS) as StopField[];
export const LINK_FIELD_NAMES = Object.keys(LINK_FIELDS) as Field[];
export const FIELD_NAMES = [...STOP_FIELD_NAMES, ...LINK_FIELD_NAMES];

/** The ways to give a position. A list uses one of them. */
export const POSITION_FORMS: Field[][] = [['lat', 'lon'], ['position'], ['x', 'y']];
