// Gives each C expression a `PortValue`, or throws a `NotTranslated` with the reason.
//
// value-of.ts is where to start. literals.ts has the constants, operators.ts the operators, places.ts
// what can be assigned or pointed to, and assignments.ts the writes. comparisons.ts compares, and asks
// ends.ts about the one case in which two strings' pointers can be compared. distances.ts moves and
// subtracts pointers. calls.ts has the calls. A call of a function that is not in view goes to
// unseen-calls.ts, and stand-ins.ts declares that function.
export { increment } from "./assignments.js";
export { callValue, isIdleCall } from "./calls.js";
export { conditionOf } from "./comparisons.js";
export { constantValue } from "./literals.js";
export { placeOf } from "./places.js";
export { placeholderEnd, standInFor, standInsOf } from "./stand-ins.js";
export { valueOf } from "./value-of.js";
