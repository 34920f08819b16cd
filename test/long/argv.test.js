// Runs the seeded searches of getopt-long/argv at their full length, as ../argv/search.js explains.
import "../argv/raw-bytes.test.js";
import "../argv/response-files.test.js";
import "../argv/to-gnu.test.js";
import "../argv/words.test.js";
