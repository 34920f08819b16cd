import { covered, node, root } from "../../helpers.js";

export const command = `${root}dist/getopt-port.js`;

export function port(args, options) {
  return node([command, ...args], { ...options, env: { ...covered, ...options?.env } });
}
