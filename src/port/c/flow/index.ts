// Answers "what may happen from here?" without running the program: whether a case falls through,
// whether a function returns, and with what status the process ends.
//
// graph.ts turns a function into steps. tracer.ts walks them, and has effects.ts work out each one's
// expression from the `Fact`s that are known of the variables in places.ts. The answer is a `FlowTrace`.
//
// Three files answer "what is written?". writers.ts finds the writes to a variable in the whole file,
// and touches.ts what one expression reads and writes. changes.ts asks whether an array is surely
// never changed, so unlike writers.ts it counts as a write each use that it does not understand.
export {
  elementTypeOf,
  firstChangeOf,
  isConstant,
  isGivenToReader,
  selectionAround,
} from "./changes.js";
export { joinKnowledge, numberIn, type Fact, type Knowledge } from "./facts.js";
export { graphAround, type FlowStep, type SwitchStep } from "./graph.js";
export type { Place } from "./places.js";
export { FlowTrace } from "./trace.js";
export { Tracer } from "./tracer.js";
export { Touches, type LibraryEffect } from "./touches.js";
export { assignedValue, mayBeAssigned, pointerAround, Writers, type Write } from "./writers.js";
