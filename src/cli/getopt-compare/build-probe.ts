import {
  connectToProbe,
  probeSource,
  type Probe,
  type ProbeMode,
} from "../../../conformance/index.js";
import { compile, run } from "../compiler.js";

/** Builds the probe in a private folder, which is removed when the process exits. */
export async function buildProbe(
  compiler = ["cc"],
  defaultMode: ProbeMode = "fork",
): Promise<Probe> {
  // The probe asks dladdr (-ldl) which file getopt lies in. Without -fPIC, a function's address can
  // be that of a stub in the probe itself.
  const flags = process.platform === "linux" ? ["-fPIC", "-ldl"] : [];
  const probe = await compile(compiler, probeSource, flags);
  return connectToProbe((argument, input) => run([probe, argument], input), defaultMode);
}
