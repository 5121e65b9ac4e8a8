const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Without the characters that XML cannot hold in any form. */
export function xmlSafe(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, '');
}

export function escapeXml(value: string | number): string {
  return xmlSafe(String(value)).replace(/[&<>"]/g, (char) => ENTITIES[char]);
}

/** `<name>value</name>`, or nothing when there is no value. */
export function element(name: string, value: string | number | undefined): string {
  return value === undefined || value === '' ? '' : `<${name}>${escapeXml(value)}</${name}>`;
}

/** XML's decimals have no exponent, which JavaScript gives to numbers below a millionth. */
export function degreesText(degrees: number): string {
  return String(degrees).includes('e') ? degrees.toFixed(15) : String(degrees);
}
