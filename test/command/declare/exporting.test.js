import { behaviour } from "../../helpers.js";
import { checkExporting } from "./exporting.js";

const test = behaviour("command: exported declarations");

// test/long/command-types.test.js does the same under TypeScript 5.4, which is much slower.
test("the manual's examples compile, and can be exported", () => checkExporting("typescript"));

test.run();
