// Where the project is, and how other programs are started.
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
/** The C locale keeps the programs' messages in English, as the ports' are. */
export const env = { PATH: process.env.PATH, LC_ALL: "C" };
/** Options for `spawn` that give up root, since some programs go on to do their work after a bad option. */
export const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
