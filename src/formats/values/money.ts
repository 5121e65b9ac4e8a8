const SIGNS: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  '₦': 'NGN',
  '₺': 'TRY',
  '₴': 'UAH',
};

const CODES = new Set(Intl.supportedValuesOf('currency'));
/** Codes of currencies that are likelier to be words or abbreviations in a header. */
const WORDS = /^(ALL|TOP|TRY|CUP|SOS|PEN|GEL|MAD|BOB|DEM|RON|COP|MOP|RUB|KGS)$/;

/** The currency that a header or a cell names: its code, '' for a sign that several share, or undefined. */
export function currencyIn(text: string): string | undefined {
  const start = text.slice(0, 200);
  const code = start
    .match(/(?<![A-Za-z])([A-Z]{3}|eur|usd|gbp)(?![A-Za-z])/g)
    ?.map((word) => word.toUpperCase())
    .find(
      (word) =>
        CODES.has(word) && (!WORDS.test(word) || (word !== 'KGS' && start.includes(`(${word})`))),
    );
  if (code) return code;
  if (/\beuros?\b/i.test(start)) return 'EUR';
  const sign = /\p{Sc}/u.exec(start)?.[0];
  return sign && (SIGNS[sign] ?? '');
}
