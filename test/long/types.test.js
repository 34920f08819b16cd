import { behaviour } from "../helpers.js";
import { checkInference } from "../package/inference.js";

const test = behaviour("inferred types under TypeScript 5.4");

test("they are right, and an error names its cause", () => checkInference("typescript-5.4"));

test.run();
