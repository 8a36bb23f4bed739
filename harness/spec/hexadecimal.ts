/** Hexadecimal converts in linear time in every language; decimal does not. */
export function toHex(value: bigint): string {
  return value.toString(16);
}

export function fromHex(text: string): bigint {
  return text.charCodeAt(0) === 45 ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
}
