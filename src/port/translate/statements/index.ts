// Translates statements. translator.ts walks them, and has effects.ts, declarations.ts, loops.ts and
// switches.ts for the larger kinds. What cannot be translated goes to unported.ts, and places-left.ts
// counts what that leaves to write.
export { StatementTranslator } from "./translator.js";
export {
  emptyReturn,
  exitWith,
  longestExcerpt,
  placeholderAssignments,
  todoFor,
  todosIn,
} from "./unported.js";
export { needsSystemHeaders, placesLeftBy } from "./places-left.js";
