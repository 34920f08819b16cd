// Prints whether this runtime gives the C libraries' recorded traces for all the named cases.
import { formatTrace, readSuite, traceOurs } from "./node_modules/getopt-long/dist/conformance.js";

const cases = [...readSuite(), ...readSuite("bsd")].flatMap((group) => group.cases);
const agrees = ({ scan, recorded }) =>
  formatTrace(scan, traceOurs(scan)).join() === recorded.join();
console.log(String(cases.length >= 400 && cases.every(agrees)));
