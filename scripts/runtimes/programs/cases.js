import { formatTrace, readSuite, traceOurs } from "./node_modules/getopt-long/dist/conformance.js";

const cases = [...readSuite(), ...readSuite("bsd")].flatMap((group) => group.cases);
const agrees = ({ scan, recorded }) =>
  formatTrace(scan, traceOurs(scan)).join() === recorded.join();
console.log(String(cases.length >= 400 && cases.every(agrees)));
