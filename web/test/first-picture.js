// Times the first picture of this site and of another, by turns, each time in a new browser: node first-picture.js OTHER_SITE
import { execFileSync } from "node:child_process";
import { join } from "node:path";

const runs = 11;
const sites = { this: process.env.GASKET_SITE ?? join(import.meta.dirname, "../../build/web"), other: process.argv[2] };
if (!sites.other) throw new Error("Name the folder of another site.");

/** @type {Record<string, number[]>} */
const seconds = { this: [], other: [] };
for (let run = 0; run < runs; ++run)
  for (const [name, site] of Object.entries(sites)) {
    const env = { ...process.env, GASKET_SITE: site };
    const said = execFileSync("node", [join(import.meta.dirname, "measure.js"), "--first"], { env, encoding: "utf8" });
    seconds[name].push(Number(said.split(":")[1]));
  }
for (const [name, times] of Object.entries(seconds)) {
  times.sort((a, b) => a - b);
  console.log(`${name} site, s: median ${times[runs >> 1].toFixed(2)}, from ${times[0].toFixed(2)} to ${times[runs - 1].toFixed(2)}`);
}
