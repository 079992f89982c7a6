import type { SourceFile } from "./provider.ts";

/** The files whose first few thousand characters pass `test`. Few are open at a time. */
export async function filesWithHead(
  files: readonly SourceFile[],
  test: (head: string) => unknown,
): Promise<SourceFile[]> {
  const found: SourceFile[] = [];
  for (const file of files) if (test(await file.head())) found.push(file);
  return found;
}
