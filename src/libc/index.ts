// The public entry "getopt-long/libc": what C programs call around their getopt loop. Each function
// returns what C passes back through pointers and errno.
//
// The results' types are spelt out, because a user's declarations could not name a type that is not
// exported.
export { err, errx, warn, warnx } from "./err.js";
export { getsubopt } from "./getsubopt.js";
export { atoi, strtol, strtonum, strtoul } from "./integers.js";
export { exit, fflush, fputs, setvbuf } from "./output.js";
export { setprogname } from "./progname.js";
export { sprintf } from "./sprintf/index.js";
export { strerror } from "./strerror.js";
export { strtod } from "./strtod.js";
