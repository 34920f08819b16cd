// Translates statements. translator.ts walks them, and has effects.ts, declarations.ts, loops.ts and
// switches.ts for the larger kinds. What cannot be translated goes to unported.ts.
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
