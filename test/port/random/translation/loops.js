// Draws loops other than the scan's. Each ends after a few rounds, whatever its body does.
import { block, choose } from "../draw.js";
import { masked, string } from "./expressions.js";
import { readOnly } from "./scope.js";
import { statements } from "./statements.js";

export function loopStatement(scope, depth) {
  const { random, program } = scope;
  const name = program.names.fresh();
  const body = (...things) =>
    statements(scope.with(...things).withJumps("break;", "continue;"), 2, depth);
  const counted = () => body(readOnly("integer", name));
  const limit = () => `(int) (${masked(scope, 3).text})`;
  const after = (start, lines) =>
    block("", [`int ${name} = ${start};`, ...lines, `printf("%d\\n", ${name});`]);
  return choose(
    random,
    () => block(`for (int ${name} = 0; ${name} < ${limit()}; ${name}++)`, counted()),
    () => block(`for (unsigned char ${name} = 254; ${name} != 1; ++${name})`, counted()),
    () => block(`for (size_t ${name} = 2; ${name}-- > 0;)`, body()),
    () => after(limit(), block(`while (${name}--)`, counted())),
    () => after(0, [...block("do", counted()), `while (++${name} < ${limit()});`]),
    () => after(0, block("for (;;)", [`if (++${name} > 2) break;`, ...counted()])),
    () =>
      after(
        9,
        block(`for (${name} = 0, puts("for"); ${name} < 2; ${name}++, puts("step"))`, counted()),
      ),
    () =>
      block(
        `for (const char *${name} = ${string(scope, 0)}; *${name}; ${name}++)`,
        body(readOnly("string", name)),
      ),
    () =>
      block("", [
        `const char *${name} = ${string(scope, 0)};`,
        random.pick([
          `while (*${name} && !isdigit(*${name})) ${name}++;`,
          `while (*${name} && *${name}++ != '1') putchar('.');`,
          `while (strchr(${name}, '2')) ${name} = strchr(${name}, '2') + 1;`,
        ]),
        `puts(${name});`,
      ]),
    scope.using("array", ({ count, elementAt }) =>
      block(`for (size_t ${name} = 0; ${name} < ${count}; ${name}++)`, body(...elementAt(name))),
    ),
  );
}
