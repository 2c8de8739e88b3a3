/** The library's objects for one document take about the memory of this many tokens. */
export const documentTokens = 10;

/** It builds a string in double quotes letter by letter, and this many take about the memory of a token. */
export const quotedLetters = 24;
