// Prints its words after each step of getopt-long/argv, which it loads by require.
const { mainArgv } = require("getopt-long");
const { expandResponseFiles, losslessArgv, toGnu } = require("getopt-long/argv");

const expanded = expandResponseFiles(mainArgv(losslessArgv()), { format: "windows" });
console.log(toGnu(expanded, "vo:", [], { style: "windows", strict: true }).join("|"));
