// Text that we did not write keeps its own direction, and cannot change that of the words around it (Unicode TR9).

/** Right-to-left scripts, and the controls that set a direction. */
const TURNS_TEXT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\p{Bidi_Control}]/u;

/** Without the characters that would end an isolate early, or keep it open. */
export function confined(text: string): string {
  return text.replace(/[\u2066-\u2069]/g, '').replace(/[\p{Cc}\u2029]/gu, ' ');
}

/** For plain text, such as a title. Left-to-right text in a left-to-right sentence needs no marks, and gets none. */
export function isolate(text: string, around: 'ltr' | 'rtl' = 'ltr'): string {
  return around === 'rtl' || TURNS_TEXT.test(text) ? `\u2068${confined(text)}\u2069` : text;
}
