// Only for the Open dialog, and for telling the files in an archive from its paperwork.

export const TEXT_EXTENSIONS = [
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
];

export const READABLE_EXTENSIONS = [...TEXT_EXTENSIONS, 'xlsx', 'xlsm', 'kmz', 'zip'];
