// Compares getopt-long/libc with the real functions on many more random texts.
process.env.TEXTS ??= "40000";
await import("../libc/parsing.test.js");
await import("../libc/sprintf.test.js");
