// The ways of spelling options that can be rewritten to GNU's.
import { refuse } from "../core/index.js";

interface Prefixes {
  /** What stands before a letter, in place of `-`. */
  readonly short?: string | undefined;
  /** What stands before a long name, in place of `--`. */
  readonly long?: string | undefined;
}

/** A spelling as the programmer chooses it. */
export interface SpellingSettings {
  /** `/output:x`, `-Output x`, `-o=x`, or the prefixes of letters and of long names. */
  readonly style: "windows" | "powershell" | "equals" | Prefixes;
  /**
   * Makes an option of every word that has the style's prefix, so that a misspelt one is reported.
   * A path with a second slash is exempt. A letter's value then needs `:`, `=` or its own word.
   */
  readonly strict?: boolean | undefined;
  /** Whether long names match in any case. Defaults to `true` for PowerShell and under `strict`. */
  readonly ignoreCase?: boolean | undefined;
  /** Whether the scan will be `getopt_long_only`'s. */
  readonly longOnly?: boolean | undefined;
}

/** A spelling with its defaults filled in, and with the rules that its name stands for. */
export interface Style extends Prefixes {
  readonly strict: boolean;
  readonly ignoreCase: boolean;
  readonly longOnly: boolean;
  /** Whether `-o=x` gives the value `x`, although it is valid GNU spelling for the value `=x`. */
  readonly overridesGnu: boolean;
  /** Whether `?` after the prefix of letters, as in `/?`, means `--help`. */
  readonly hasHelpSign: boolean;
  /** Whether a name that ends in a colon takes the next word for its value, as in `-Output: x`. */
  readonly allowsSpaceAfterColon: boolean;
}

function prefixesOf(place: string, style: SpellingSettings["style"]): Prefixes {
  if (style === "windows") return { short: "/", long: "/" };
  if (style === "powershell") return { short: "-", long: "-" };
  if (style === "equals") return { short: "-" };
  const given = [style?.short, style?.long].filter((prefix) => prefix !== undefined);
  if (given.length > 0 && given.every((prefix) => prefix && typeof prefix === "string")) {
    return { short: style.short, long: style.long };
  }
  refuse(place, '"windows", "powershell", "equals", or { short, long } with non-empty prefixes');
}

/** Checks and completes the settings. `place` is what a TypeError calls them. */
export function styleOf(place: string, settings: SpellingSettings): Style {
  const { style, strict = false, longOnly = false } = settings;
  return {
    ...prefixesOf(`${place}.style`, style),
    strict,
    longOnly,
    ignoreCase: settings.ignoreCase ?? (strict || style === "powershell"),
    overridesGnu: style === "equals",
    hasHelpSign: style !== "equals",
    allowsSpaceAfterColon: strict && style === "powershell",
  };
}
