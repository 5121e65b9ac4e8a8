// Old dBase tables and DOS programs use code page 850, which `TextDecoder` does not know.

export const DOS = 'ibm850';

/** Its bytes from 128 up. The pieces for drawing boxes have no place in Latin-1. */
const UPPER_HALF = Buffer.from(
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×?áíóúñÑªº¿®¬½¼¡«»?????ÁÂÀ©????¢¥?' +
    '??????ãÃ???????¤ðÐÊËÈiÍÎÏ????¦Ì?ÓßÔÒõÕµþÞÚÛÙýÝ¯´ ±?¾¶§÷¸°¨·¹³²? ',
  'latin1',
);

export function isDos(name: string): boolean {
  return /^(cp|ibm|oem)?[ -]?850$/i.test(name.trim());
}

export function dosToLatin1(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(bytes, (byte) => (byte < 128 ? byte : UPPER_HALF[byte - 128]));
}
