// Where the project is, and how other programs are started.
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const env = { PATH: process.env.PATH, LC_ALL: "C" };
/** Some programs go on after a bad option, so none is given one as root. */
export const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
