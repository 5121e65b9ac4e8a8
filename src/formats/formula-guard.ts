// A spreadsheet runs a CSV cell that begins like a formula. An apostrophe in front keeps it text,
// and text that already has apostrophes there gets one more, so that reading undoes writing.

export function guardFormula(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text;
}
