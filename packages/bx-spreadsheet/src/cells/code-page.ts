/** Its bytes 0x80 to 0x9F, where it differs from Latin-1. Some versions of Node decode them wrongly. */
export const WINDOWS_1252_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
