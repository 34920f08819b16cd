import { behaviour } from "../helpers.js";
import { checkInference } from "./inference.js";

const test = behaviour("inferred types");

// test/long/types.test.js does the same under TypeScript 5.4, which is much slower.
test("they are right, and an error names its cause", () => checkInference("typescript"));

test.run();
