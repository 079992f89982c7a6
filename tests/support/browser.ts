// @ts-nocheck: tests need no types.
import fs from "node:fs";

/** Out of the import map, all of which Deno fetches before a user's first command. */
const PLAYWRIGHT = "npm:playwright-core@1.66.1";

/**
 * Playwright looks for WSL under /proc as it loads. Deno throws there unless it has every
 * permission, so while it loads such a path counts as absent.
 */
async function loadPlaywright() {
  const { existsSync } = fs;
  fs.existsSync = (path) => !String(path).startsWith("/proc/") && existsSync(path);
  try {
    return await import(PLAYWRIGHT);
  } finally {
    fs.existsSync = existsSync;
  }
}

/** Starts the system's Chromium, headless. */
export async function launchChromium() {
  const { chromium } = await loadPlaywright();
  return await chromium.launch({ executablePath: "/usr/bin/chromium" });
}
