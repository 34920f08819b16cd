// The C library's functions that a port has. Each is one `LibraryRow` in output.ts, numbers.ts,
// strings.ts or process.ts, with any helper that it needs beside it. formats.ts and text.ts put
// together what is printed. Any function with no row gets a stand-in.
import type { LibraryRow } from "./call.js";
import { numberRows } from "./numbers.js";
import { outputRows } from "./output.js";
import { processRows } from "./process.js";
import { stringRows } from "./strings.js";

export { LibraryCall, type LibraryRow } from "./call.js";
export { checkFormatsIn, variadicArgument } from "./formats.js";

export const library = new Map<string, LibraryRow>(
  Object.entries({ ...outputRows, ...numberRows, ...stringRows, ...processRows }),
);
