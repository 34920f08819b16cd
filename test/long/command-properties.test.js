// Tries the properties of typed commands on many more seeds.
process.env.SEEDS ??= "1000";
await import("../command/properties/properties.test.js");
