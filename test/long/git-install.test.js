import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { behaviour, folder } from "../helpers.js";
import { checkInstalled, copyOfProject, install, succeed } from "../package/helpers.js";

const test = behaviour("installing from source");

test.needs("git")("from a git URL, globally too", () => {
  const copy = copyOfProject();
  succeed(copy, "git", "init");
  succeed(copy, "git", "add", ".");
  const settings = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  succeed(copy, "git", ...settings, "commit", "-m", "test");
  const url = `git+${pathToFileURL(copy)}`;
  checkInstalled(install(url));
  const prefix = folder();
  succeed(
    prefix,
    "npm",
    "install",
    "--global",
    "--install-links",
    "--prefer-offline",
    "--prefix",
    prefix,
    url,
  );
  assert.equal(succeed(prefix, "bin/getopt-long", "a", "x", "-a"), " -a -- x\n");
});

test.run();
