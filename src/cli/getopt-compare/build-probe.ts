import {
  connectToProbe,
  probeSource,
  type Probe,
  type ProbeMode,
} from "../../../conformance/index.js";
import { compile, run } from "../compiler.js";

/**
 * The probe asks dladdr which file getopt lies in. Without -fPIC, a function's address can be that of
 * a stub in the probe itself. Only Linux may keep dladdr in a library of its own.
 */
export function probeFlags(platform: NodeJS.Platform): string[] {
  return platform === "linux" ? ["-fPIC", "-ldl"] : ["-fPIC"];
}

/** Builds the probe in a private folder, which is removed when the process exits. */
export async function buildProbe(
  compiler = ["cc"],
  defaultMode: ProbeMode = "fork",
): Promise<Probe> {
  const probe = await compile(compiler, probeSource, probeFlags(process.platform));
  return connectToProbe((argument, input) => run([probe, argument], input), defaultMode);
}
