// What is typed after "pack ", and the words that the program must then get. These rows hold in
// every shell, for today's scripts and for saved ones. An "x" after a Tab shows if a space was added.
import { joinWords } from "getopt-long/argv";
import { awkward } from "./program.js";

/** Ctrl-U erases the line, so that what it held is not run. */
const erase = "\x15";

export const names = [
  ["--verb\t-l1", "--verbose -l1"],
  ["--no\t", "--no-verify"],
  ["ad\t--forc\t--verb\t", "add --force --verbose"],
  ["--deb\t sec\t", "--deb sec"],
  ["exec m\t--verb\t", "exec make --verb"],
  ["log -- s\t", "log -- src"],
  ["</dev/null ad\t", "add"],
  ["-o é😀 --verb\t", "-o é😀 --verbose"],
];

export const values = [
  ["-vf z\tx", "-vf zip x"],
  ["-vfz\tx", "-vfzip x"],
  ["--form=t\tx", "--form=tar x"],
  ["--format=\tz\t", "--format=zip"],
  ["-l0 -fzip --host \tx", "-l0 -fzip --host zip-undefined:80 x"],
  ["-ftar --host=tar-6:\t", "-ftar --host=tar-6:80"],
  ["--broken x\t --late y\t", "--broken x --late y"],
];

export const paths = [
  ["-o my\tx", "-o 'my file.txt' x"],
  ["--output=sub\tde\t", "'--output=sub dir/deep'"],
  ["-osub\tde\t", "'-osub dir/deep'"],
  ["--into su\tx", "--into 'sub dir/x'"],
  ["add a:\t", "add a:b=c"],
  ["add a:b=\t", "add a:b=c"],
  ["add my\\ \t", "add 'my file.txt'"],
  ["add 'my f\tx", "add 'my file.txt' x"],
  ['--output="my f\tx', "'--output=my file.txt' x"],
  ["add ~/my\t", "add 'HOME/my file.txt'"],
];

export const fallingBackToFiles = [
  ["--title my\tx", "--title 'my file.txt' x"],
  ["--title=sub\tde\t", "'--title=sub dir/deep'"],
  ["exec make my\t", "exec make 'my file.txt'"],
  ["--token my\t", "--token my"],
  ["--quiet my\t", "--quiet my"],
  ["-l my\t", "-l my"],
  ["-f my\t", "-f my"],
];

export const substitutions = [
  ["-o $(echo a b | tr -d ' ') ad\t", "-o ab add"],
  ['-o "$(echo ")" b)" ad\t', "-o ') b' add"],
  [`-o '$(touch ran)' -o "$(touch ran)" ad\t${erase}pack x`, "x"],
  [`add $(touch\\ ran)/\t${erase}pack x`, "x"],
  [`add '$(touch ran)'/\t${erase}pack x`, "x"],
  [`'-o$(touch ran)'/\t${erase}pack x`, "x"],
];

export const awkwardValues = awkward.flatMap((word) => {
  const first = word[0].replace(/[~'=]/, "\\$&");
  const bare = [`--name ${first}\tx`, joinWords(["--name", word, "x"])];
  if (first !== word[0]) return [bare];
  const attached = joinWords([`--name=${word}`, "x"]);
  return [bare, [`--name='${first}\tx`, attached], [`--name="${first}\tx`, attached]];
});

/** bash-completion completes the command after `sudo` itself, and tells it of another last word. */
export const afterAnotherCommand = [
  ["--format=\t", "--format="],
  ["--format=\tz\t", "--format=zip"],
  ["--output=my\tx", "'--output=my file.txt' x"],
  ["-ftar --host=tar-6:\t", "-ftar --host=tar-6:80"],
  ["--name '1 t\tx", "--name '1 two  spaces' x"],
  ["--into su\t", "--into 'sub dir/'"],
  // Ctrl-B moves the cursor back.
  ["--verb add\x02\x02\x02\x02\t", "--verbose add"],
];

/** These are for `startWithOperands`, in a folder that has the file prod.env. */
export const schemasAndOperands = [
  ["--stage pr\t", "--stage prod"],
  ["pods al\t", "pods all-pods"],
  ["'my pods' --stage dev al\t", "'my pods' --stage dev 'all-my pods'"],
  ["--push \t\t", "--push origin main"],
  ["--stage --token hunter2 al\t", "--stage --token hunter2 al"],
];
