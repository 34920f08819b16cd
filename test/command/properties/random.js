// Seeded randomness, and the loop that tries a property on many seeds.
import { Random } from "../../../build/conformance.js";

/** The project's seeded generator, with the further draws that declarations and lines need. */
export class DeclarationRandom extends Random {
  /** Removes a random element from the list, and gives it. */
  take(list) {
    return list.splice(this.below(list.length), 1)[0];
  }

  /** Calls `make` between `min` and `max` times, and lists what it gives. */
  list(min, max, make) {
    return Array.from({ length: min + this.below(max - min + 1) }, (_, nth) => make(nth));
  }

  /** Gives `fields` at these odds, and otherwise an empty object, for spreading. */
  maybe(odds, fields) {
    return this.oneIn(odds) ? fields : {};
  }
}

function toJson(whole) {
  return JSON.stringify(whole, (_, value) => {
    if (typeof value === "function" || value?.["~standard"]) return "(custom)";
    return typeof value === "bigint" || value === Infinity ? String(value) : value;
  });
}

/** Set SEEDS to search for longer, as in `SEEDS=100000 node properties.test.js`. */
const seedCount = Number(process.env.SEEDS ?? 25);

/**
 * Calls `check(random, notes)` for each seed. A failure shows the seed, and what `check` has put
 * in `notes`. `check` gives the number of cases that it judged, so that none passes by judging none.
 */
export function forEachSeed(check) {
  let judged = 0;
  for (let seed = 1; seed <= seedCount; seed++) {
    const notes = { seed };
    try {
      judged += check(new DeclarationRandom(seed), notes);
    } catch (error) {
      const lines = Object.entries(notes).map(([name, value]) => `${name}: ${toJson(value)}`);
      throw new Error([error.message, ...lines].join("\n"), { cause: error });
    }
  }
  if (judged < seedCount) throw new Error(`only ${judged} cases were judged`);
}
