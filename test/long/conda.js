// Where the programs from conda-forge are. .ci/run installs them, and names their folder in
// CONDA_JUDGES. Each path here can be given to `test.needs`.
const judges = process.env.CONDA_JUDGES || "CONDA_JUDGES";

/** util-linux 2.42's getopt(1), the first that has -U. */
export const newGetopt = `${judges}/util-linux/bin/getopt`;
export const bun = `${judges}/bun/bin/bun`;
export const deno = `${judges}/deno/bin/deno`;
/** A Node that has no `process.getBuiltinModule`. */
export const earlyNode = `${judges}/node-20.1/bin/node`;
export const zig = `${judges}/zig/bin/zig`;
/** zig's list of the files that make up the C library of macOS, and of the names in each. */
export const macosStubs = `${judges}/zig/lib/zig/libc/darwin/libSystem.tbd`;

const sysrootOf = (version) => `${judges}/glibc-${version}/x86_64-conda-linux-gnu/sysroot`;

export function glibcLoader(version) {
  return `${sysrootOf(version)}/lib64/ld-linux-x86-64.so.2`;
}

/** A compiler command whose programs run on that version of glibc. */
export function glibcCompiler(version) {
  const sysroot = sysrootOf(version);
  return [
    "gcc",
    `--sysroot=${sysroot}`,
    `-B${sysroot}/usr/lib64`,
    `-L${sysroot}/lib64`,
    `-L${sysroot}/usr/lib64`,
    `-Wl,--dynamic-linker=${glibcLoader(version)},--disable-new-dtags,-rpath,${sysroot}/lib64`,
  ];
}
