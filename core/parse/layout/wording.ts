const MARKER =
  /^(?:[•◦▪■●○·§*–—-]|\(?(?:\d{1,3}|[a-z]{1,2}|[ivxlc]{1,6})\)|(?:\d{1,3}|[a-z]|[ivxlc]{1,6})\.|\d{1,3}(?:\.\d{1,3})+\.?)(?=\s|$)/i;

/** The bullet or clause number that a line opens with: "•", "(a)", "iv.", "12.3". */
export const markerOf = (text: string): string | undefined => MARKER.exec(text)?.[0];

export const endsSentence = (text: string): boolean => /[.!?:;。！？؟]["”’')\]]*$/.test(text.slice(-4));

export const startsLowerCase = (text: string): boolean => /^\p{Ll}/u.test(text);

export const isCapitals = (text: string): boolean => !/\p{Ll}/u.test(text) && /\p{Lu}{2}/u.test(text);
