import type { Scenario } from '../model/scenario';

/** A number only where the format stores it as one, so it has a single reading. Blank is ''. */
export type Cell = string | number;

export interface Row {
  /** As the planner's own tool numbers it, from 1. */
  number: number;
  cells: (Cell | undefined)[];
  /** Why the row cannot be a stop, whatever its columns mean. */
  fault?: string;
  geometry?: Geometry;
  /** By a filter or by hand, so the planner may not know that it is there. */
  isHidden?: boolean;
}

/** In the shape of GeoJSON's, but not checked, and its numbers may still be text. */
export interface Geometry {
  type?: unknown;
  coordinates?: unknown;
  geometries?: unknown;
}

/** Rows that are not blank, with whatever the format itself says about them. */
export interface Grid {
  rows: Row[];
  /** There are more rows than were asked for. */
  isCut: boolean;
  /** Given by formats that name their fields; in the others it has to be found among the rows. */
  header?: string[];
  /** The first two columns are a feature's east and north. */
  hasGeometry?: boolean;
  crs?: string;
  delimiter?: string;
}

/** A sheet of a workbook, a layer of an archive, or all of a simpler file. */
export interface Sheet {
  name: string;
  /** Stops early, so that a file far past the limits is refused quickly. */
  read(maxRows: number): Grid | Promise<Grid>;
}

export type Contents = { sheets: Sheet[] } | { scenario: Scenario; warnings: string[] };

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

// Terminal colours, control characters other than tab and line feed, and zero-width spaces.
const UNPRINTABLE = /[^\P{Cc}\t\n](\[[\d;]*m)?|[\u200b\ufeff]/gu;

export function cleanText(text: string): string {
  return (/^[ -~]*$/.test(text) ? text : text.replace(UNPRINTABLE, '').normalize()).trim();
}

export function textOf(cell: Cell | undefined): string {
  return String(cell ?? '');
}

export function isFilled(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && cell !== '';
}

/** Filled, and not with one of the usual ways to say "unknown". */
export function hasValue(cell: Cell | undefined): cell is Cell {
  if (typeof cell !== 'string') return cell !== undefined;
  return !/^(|[-–—?]+|n\/?a|n\.a\.|n\/d|nan|null|none|unknown)$/i.test(cell);
}

/** A share that a spreadsheet shows as a percentage, which its bare number would not say. */
export function percentText(share: number): string {
  const percent = String(Number((100 * share).toPrecision(15)));
  // With exactly three decimals, it could be read as thousands.
  return `${percent.replace(/\.\d{3}$/, (decimals) => `${decimals}0`)}%`;
}
