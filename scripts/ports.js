// Judges getopt-port by the programs that Debian has installed.
//
//   npm run ports                 compares each port's messages with its program's
//   npm run ports -- FOLDER...    compares each source file's table and ports with its program
import { compareMessages } from "./ports/messages.js";
import { compareSource } from "./ports/source.js";

const folders = process.argv.slice(2);
const verdicts = folders.length > 0 ? [] : [compareMessages()];
for (const folder of folders) verdicts.push(await compareSource(folder));
process.exitCode = verdicts.every(Boolean) ? 0 : 1;
