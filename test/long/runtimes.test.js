// The tests of output, on the runtimes whose streams differ from this Node's.
import { testOutput } from "../host/output-cases.js";
import { bun, deno, earlyNode } from "./conda.js";

testOutput("Bun", [bun]);
testOutput("Deno", [deno, "run", "--allow-env"], { DENO_NO_UPDATE_CHECK: "1" });
testOutput("a Node from before 20.16", [earlyNode]);
