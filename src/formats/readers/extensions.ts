// Only for the Open dialog, and for telling the files in an archive from its paperwork.

export const ZIPPABLE_EXTENSIONS = [
  'csv',
  'tsv',
  'txt',
  'soonest',
  'json',
  'geojson',
  'kml',
  'gpx',
  'tsp',
  'atsp',
  'vrp',
  'xls',
  'gpkg',
];

export const READABLE_EXTENSIONS = [...ZIPPABLE_EXTENSIONS, 'xlsx', 'xlsm', 'ods', 'kmz', 'zip'];
