// Gives each C expression a `PortValue`, or throws a `NotTranslated` with the reason.
//
// operators.ts is where to start. literals.ts has the constants, places.ts what can be assigned or
// pointed to, and assignments.ts the writes. comparisons.ts compares, and asks ends.ts about the one
// case in which two strings' pointers can be compared. calls.ts has the calls, and stand-ins.ts the
// functions that are not in view.
export { increment } from "./assignments.js";
export { callValue, isIdleCall } from "./calls.js";
export { conditionOf } from "./comparisons.js";
export { constantValue } from "./literals.js";
export { valueOf } from "./operators.js";
export { placeOf } from "./places.js";
export { placeholderEnd, standInFor, standInsOf } from "./stand-ins.js";
