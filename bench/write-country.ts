import { COUNTRY, writeCountry } from './country-extract';

// Writes the extract of the suite `roads-country` ahead of a run: tsx bench/write-country.ts FILE

void writeCountry(process.argv[2], COUNTRY);
