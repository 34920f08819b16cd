// What a port has in place of getopt and its variables.
//
// parsers.ts makes the parser, with the table from tables.ts, and results.ts translates each call of
// getopt. variables.ts has `optarg` and the library's other variables, words.ts has `argv`, and
// program-name.ts the ways to the program's name.
export { parserDeclaration, scanStart } from "./parsers.js";
export { anyRenaming, isFirstWord, isOwnName, nameCode, renamingCode } from "./program-name.js";
export { hasBadOption, inOrder, keepsOperands, nextResult } from "./results.js";
export { entryName, tableValue } from "./tables.js";
export { libraryPlace, libraryValue } from "./variables.js";
export {
  isBeforeScanEnds,
  isBeingScanned,
  isCopyScannedLater,
  isWordsType,
  wordAt,
} from "./words.js";
