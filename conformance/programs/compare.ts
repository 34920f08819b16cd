// Runs two programs on many lines, and sums up what it finds.
import type { SpawnOptions } from "node:child_process";
import type { Case } from "../case.js";
import { locateCommand, namePattern } from "./command.js";
import { readSamples, type FolderContents } from "./folder.js";
import { Lanes, type RunInLane } from "./lanes.js";
import { LineMaker, type MadeLine } from "./lines.js";
import { shrink } from "./shrink.js";
import { judgeLine, type IgnorablePart, type LineVerdict, type ProgramPair } from "./verdict.js";

export interface ProgramsSettings {
  /** The old command and the new one, as words. */
  from: string[];
  to: string[];
  /** The path of the folder that each run gets a copy of. */
  folder?: string;
  /** The standard input of each run. */
  input?: Buffer;
  ignored?: IgnorablePart[];
  /** The time limit of one run. */
  seconds?: number;
  /** For example, another user for the runs. `env` is added to the environment. */
  spawnOptions?: Pick<SpawnOptions, "env" | "uid" | "gid">;
  onProgress?(text: string): void;
}

/** Lines that are run as they are given, or else `count` lines made up for a program's options. */
export type ComparedLines = string[][] | { program: Case; count: number; seed: number };

/** One line to show the user, which stands for `count` of those that were run. */
export interface LineFinding extends Pick<LineVerdict, "kind" | "parts" | "place"> {
  words: string[];
  count: number;
}

/** It has the number of lines of each kind, and these add up to `cases`. */
export interface ProgramsReport extends Record<LineVerdict["kind"], number> {
  /** How many lines were compared, without those that were tried while cutting down. */
  cases: number;
  /** On how many lines the old program ended with status 0. */
  accepted: number;
  /** The most frequent come first. */
  findings: LineFinding[];
}

interface JudgedLine {
  words: string[];
  verdict: LineVerdict;
}

const defaultSeconds = 5;
/**
 * Lines are made, and cut down, in rounds, and each round learns from those before it. The sizes do
 * not depend on the number of cores, so that a seed gives the same report on every machine.
 */
const linesPerRound = 16;
const shrinksPerRound = 4;
/** How often the old program must agree with itself: while we search, and before a line is shown. */
const quickRepeats = 1;
const thoroughRepeats = 4;

const keyOf = (words: string[]) => JSON.stringify(words);

/** Both programs refuse the line, and differ only in their messages. */
function isOnlyWording({ isAccepted, parts }: LineVerdict): boolean {
  return !isAccepted && parts.every(({ part }) => part === "stderr");
}

/**
 * Whether a shorter line may stand for a differing one. Were any difference enough, a misworded
 * "missing operand" would swallow every other fault.
 */
function canStandFor(shorter: LineVerdict, whole: LineVerdict): boolean {
  return shorter.kind === "different" && (isOnlyWording(whole) || !isOnlyWording(shorter));
}

/** A comparison that is under way. */
class ProgramsComparison {
  readonly #verdicts = new Map<string, Promise<LineVerdict>>();

  constructor(
    readonly pair: ProgramPair,
    readonly lanes: Lanes,
    readonly onProgress: (text: string) => void,
  ) {}

  /** Each line is judged once, however often it comes up. */
  #judge(words: string[], run: RunInLane): Promise<LineVerdict> {
    const key = keyOf(words);
    if (!this.#verdicts.has(key))
      this.#verdicts.set(key, judgeLine(this.pair, words, run, quickRepeats));
    return this.#verdicts.get(key)!;
  }

  /** Judges lines anew, with more runs of the old program, which may agree with itself by chance. */
  judgeThoroughly(lines: string[][]): Promise<JudgedLine[]> {
    return this.lanes.map(lines, async (words, run) => {
      return { words, verdict: await judgeLine(this.pair, words, run, thoroughRepeats) };
    });
  }

  /** Returns `count` lines, with each differing line cut down. */
  async judgeMadeUp(maker: LineMaker, count: number): Promise<JudgedLine[]> {
    const judged = await this.#explore(maker, count);
    const differing = judged.filter(({ verdict }) => verdict.kind === "different");
    const others = judged.filter(({ verdict }) => verdict.kind !== "different");
    return [...others, ...(await this.#cutDown(differing, maker.plainOperand))];
  }

  /** Makes up lines and judges them. The maker learns from each round before it makes the next. */
  async #explore(maker: LineMaker, count: number): Promise<(MadeLine & JudgedLine)[]> {
    const judged: (MadeLine & JudgedLine)[] = [];
    let [done, different] = [0, 0];
    while (judged.length < count) {
      const length = Math.min(linesPerRound, count - judged.length);
      const lines = Array.from({ length }, () => maker.next());
      const round = await this.lanes.map(lines, async (line, run) => {
        const verdict = await this.#judge(line.words, run);
        done++;
        if (verdict.kind === "different") different++;
        this.onProgress(`${done} of ${count}, ${different} different`);
        return { ...line, verdict };
      });
      for (const line of round) maker.learn(line, line.verdict);
      judged.push(...round);
    }
    return judged;
  }

  /**
   * Replaces each line with its short form, and the verdict on that. Only `isAccepted` stays that of
   * the whole line, since the report counts how many of the made-up lines were accepted.
   */
  async #cutDown(lines: (MadeLine & JudgedLine)[], plainOperand: string): Promise<JudgedLine[]> {
    const shortestFirst = lines.toSorted((a, b) => a.words.length - b.words.length);
    const shortened: string[][] = [];
    const distinct = new Map<string, string[]>();
    for (let done = 0; done < lines.length; done += shrinksPerRound) {
      this.onProgress(`cutting down ${done + 1} of ${lines.length} differing lines`);
      const known = [...distinct.values()];
      const next = shortestFirst.slice(done, done + shrinksPerRound);
      const round = await this.lanes.map(next, (line, run) => {
        const stillDiffers = async (words: string[]) => {
          return canStandFor(await this.#judge(words, run), line.verdict);
        };
        return shrink(line, { stillDiffers, known, plainOperand });
      });
      for (const words of round) distinct.set(keyOf(words), words);
      shortened.push(...round);
    }
    const confirmed = await this.#confirm([...distinct.values()]);
    return shortestFirst.map(({ verdict: { isAccepted } }, index) => {
      const words = shortened[index]!;
      return { words, verdict: { ...confirmed.get(keyOf(words))!, isAccepted } };
    });
  }

  /** Runs differing lines again, to find those that are only unstable. Returns verdicts by `keyOf`. */
  async #confirm(lines: string[][]): Promise<Map<string, LineVerdict>> {
    const confirmed = new Map<string, LineVerdict>();
    for (const { words, verdict } of await this.judgeThoroughly(lines)) {
      // If the programs agree this time, the new one is erratic, so the first verdict stands.
      const first = await this.#verdicts.get(keyOf(words))!;
      confirmed.set(keyOf(words), verdict.kind === "unstable" ? verdict : first);
    }
    return confirmed;
  }
}

/**
 * Lines with the same key are shown as one. Differing lines are cut down, so their words serve. The
 * others are not, and are grouped by the place of the todo, or by the parts that differ.
 */
function findingKey({ words, verdict: { kind, parts, place } }: JudgedLine): string {
  if (kind === "different") return keyOf(words);
  return `${kind} ${place ?? parts.map(({ part }) => part).join()}`;
}

function reportOf(lines: JudgedLine[]): ProgramsReport {
  const counts = { same: 0, different: 0, notPorted: 0, unstable: 0, unfinished: 0 };
  const findings = new Map<string, LineFinding>();
  for (const line of lines.toSorted((a, b) => a.words.length - b.words.length)) {
    const { kind, parts, place } = line.verdict;
    counts[kind]++;
    if (kind === "same") continue;
    const key = findingKey(line);
    if (!findings.has(key)) findings.set(key, { kind, parts, place, words: line.words, count: 0 });
    findings.get(key)!.count++;
  }
  return {
    cases: lines.length,
    accepted: lines.filter(({ verdict }) => verdict.isAccepted).length,
    ...counts,
    findings: [...findings.values()].sort((a, b) => b.count - a.count),
  };
}

/** @throws if the folder cannot be copied, or a command cannot start. */
export async function comparePrograms(
  settings: ProgramsSettings,
  lines: ComparedLines,
): Promise<ProgramsReport> {
  const { folder, input, ignored = [], seconds = defaultSeconds, spawnOptions = {} } = settings;
  const [old, rewritten] = [locateCommand(settings.from), locateCommand(settings.to)];
  const pair = { old, new: rewritten, names: namePattern([old, rewritten]), ignored };
  const samples: FolderContents = folder === undefined ? new Map() : readSamples(folder);
  const lanes = new Lanes({ samples, input, seconds, spawnOptions });
  try {
    const comparison = new ProgramsComparison(pair, lanes, settings.onProgress ?? (() => {}));
    if (Array.isArray(lines)) return reportOf(await comparison.judgeThoroughly(lines));
    const maker = new LineMaker(lines.program, samples, lines.seed);
    return reportOf(await comparison.judgeMadeUp(maker, lines.count));
  } finally {
    lanes.close();
  }
}
