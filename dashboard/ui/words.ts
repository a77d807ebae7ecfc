/** `TOKEN_EXCHANGE` as "Token exchange". */
export function sentenceCase(code: string): string {
  return code.charAt(0).toUpperCase() + code.slice(1).toLowerCase().replaceAll(/[._]/g, ' ');
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
