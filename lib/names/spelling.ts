/** How far apart two spellings are. */

/** The edits between two words, a swap of neighbours counting as one. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1;
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        swapped ? Math.min(changed, rows[i - 2][j - 2] + 1) : changed,
      );
    }
  }
  return rows[a.length][b.length];
}

/** The known word that is the fewest edits from the typed one, for its length. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const plain = (word: string) => word.slice(0, 40).toLowerCase().replace(/[\s_-]/g, "");
  const distances = known.map(plain).map((word) =>
    editDistance(plain(typed), word) / Math.max(plain(typed).length, word.length)
  );
  return known[distances.indexOf(Math.min(...distances))];
}
