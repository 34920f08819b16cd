// The seeds that the properties in this folder try. ROUNDS=100 tries that many in place of one, and
// SEED=7 starts from that one.
const first = Number(process.env.SEED ?? 1);

export const seeds = Array.from(
  { length: Number(process.env.ROUNDS ?? 1) },
  (_, nth) => first + nth,
);
