import type { Tags } from './element';

const NOTE_WORDS = String.raw`fix[ _-]?me|to[ _-]?do|to (?:be )?(?:check|confirm|verif)\w*|[àa] v[ée]rifier`;
/** A mapper's note in brackets, a note that runs to the end, or question marks. */
const NOTES = new RegExp(
  String.raw`[([{][^)\]}]*(?:(?<!\p{L})(?:fix[ _-]?me|\?)|(?<=[([{])(?:${NOTE_WORDS})(?=\s*[:)\]}]))[^)\]}]*[)\]}]|\bfix[ _-]?me\b.*|\?+`,
  'giu',
);
const NO_NAME = /^(unknown|unnamed( road)?|no ?name|none|n\/a|sans nom|sin nombre|sem nome)$/i;

/** A name without what mappers wrote in it for each other. Empty if that is all it was. */
export function cleanName(name = ''): string {
  const bare = name.replace(NOTES, ' ');
  const clean = bare === name ? name : bare.replace(/\s+/g, ' ').replace(/^ |[\s,;:–-]+$/g, '');
  return NO_NAME.test(clean) ? '' : clean;
}

export function roadNameOf(tags: Tags): string {
  const name = cleanName(tags.name ?? tags['bridge:name']);
  const ref = cleanName(tags.ref);
  return name && ref && !name.includes(ref) ? `${name} (${ref})` : name || ref;
}
