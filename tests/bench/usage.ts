// Preloaded into a measured process, which then ends by telling what it used.
import process from "node:process";

addEventListener("unload", () => {
  const { user, system } = process.cpuUsage();
  // Linux carries a parent's peak over into `maxRSS`, but not into `VmHWM`.
  const status = Deno.build.os === "linux" ? Deno.readTextFileSync("/proc/self/status") : "";
  const kilobytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  console.error(
    `USAGE ${JSON.stringify({ cpu: (user + system) / 1e6, megabytes: kilobytes * 1024 / 1e6 })}`,
  );
});
