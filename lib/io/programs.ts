/** How a program ended. */
interface Ended {
  success: boolean;
  /** Its standard output, then its standard error. */
  text: string;
}

/** Runs a program to its end. Null if there is no such program. */
export async function runProgram(program: string, ...args: string[]): Promise<Ended | null> {
  try {
    const { success, stdout, stderr } = await new Deno.Command(program, { args }).output();
    const decoder = new TextDecoder();
    return { success, text: (decoder.decode(stdout) + decoder.decode(stderr)).trim() };
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return null;
    throw error;
  }
}
