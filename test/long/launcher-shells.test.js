// The getopt-long command, under each shell other than dash that a system may have as its sh.
import { testAsSh } from "../cli/getopt-long/as-sh.js";
import { behaviour } from "../helpers.js";

const test = behaviour("the getopt-long command's launcher");

for (const shell of ["bash", "busybox", "ksh", "mksh", "zsh"]) testAsSh(test, shell);

test.run();
