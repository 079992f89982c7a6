import { join } from "node:path";
import { writeAtomic } from "../../io/bytes/atomic.ts";
import { type PythonEnv, pythonEnv } from "../../io/python_env.ts";

export const KERNEL = { name: "deno", display_name: "Deno", language: "typescript" } as const;

/** What each use needs: running notebooks without a browser takes far less to install. */
const PACKAGES = { lab: "jupyterlab>=4.2,<5", headless: "jupyter-client>=8,<9" };

/** Makes the environment's kernel win over one of the same name in the user's home. */
export const JUPYTER_VARIABLES = { JUPYTER_PREFER_ENV_PATH: "1" };

/** The workspace's Python environment, with Jupyter and a kernel that is this very Deno. */
export async function jupyterEnv(
  use: keyof typeof PACKAGES,
  onNotice: (message: string) => void,
): Promise<PythonEnv> {
  const env = await pythonEnv([PACKAGES[use]], { onNotice });
  const { name, ...shown } = KERNEL;
  const argv = [Deno.execPath(), "-q", "jupyter", "--kernel", "--conn", "{connection_file}"];
  await writeAtomic(
    join(env.folder, "share", "jupyter", "kernels", name, "kernel.json"),
    JSON.stringify({ argv, ...shown }, null, 2),
  );
  // JupyterLab runs its own copy of yarn, which fails under the workspace's `"type": "module"`.
  await writeAtomic(join(env.folder, "package.json"), '{ "type": "commonjs" }\n');
  return env;
}

interface LabOptions {
  /** The workspace's folder. */
  root: string;
  port?: number;
  browser: boolean;
}

/** Starts JupyterLab on loopback. It prints its address, which holds a token. */
export function startLab({ python }: PythonEnv, options: LabOptions): Deno.ChildProcess {
  const args = [
    ...["-m", "jupyterlab", "--ip=127.0.0.1", "-y"],
    `--ServerApp.root_dir=${options.root}`,
    "--LabApp.default_url=/lab/tree/notebooks",
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    `--MappingKernelManager.default_kernel_name=${KERNEL.name}`,
    // Containers often have no other user.
    "--allow-root",
    ...options.port === undefined ? [] : [`--port=${options.port}`],
    ...options.browser ? [] : ["--no-browser"],
  ];
  return new Deno.Command(python, { args, env: JUPYTER_VARIABLES, stdin: "null" }).spawn();
}
