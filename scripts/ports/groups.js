/** Prints one line for each verdict, with the names that got it. */
export function printGroups(results) {
  for (const verdict of new Set(results.map((result) => result.verdict))) {
    const names = results.filter((result) => result.verdict === verdict).map(({ name }) => name);
    console.log(`${verdict} (${names.length}): ${names.join(" ")}`);
  }
}
