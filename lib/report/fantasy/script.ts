/** The page's only script. It sorts and filters the rows that are there, and holds no data. */

const SHOWN_PLAYERS = 25;

/** This runs in the reader's browser, from its source text, so it can use nothing from outside. */
function sortable(step: number): void {
  const section = document.getElementById("projections")!;
  const [input, select] = [section.querySelector("input")!, section.querySelector("select")!];
  const [body, more] = [section.querySelector("tbody")!, document.getElementById("more")!];
  const headings = [...section.querySelectorAll("th")];
  const rows = [...body.rows];
  const plain = (text: string) => text.normalize("NFKD").replace(/\p{Mn}/gu, "").toLowerCase();
  const data = (row: HTMLTableRowElement, column: number) =>
    row.cells[column].querySelector("data")!;
  let limit = step;
  const show = () => {
    const words = plain(input.value).split(/\s+/);
    let count = 0;
    for (const row of rows) {
      const { value, dataset } = data(row, 0);
      const fits = words.every((word) =>
        `${value} ${plain(row.cells[0].textContent)}`.includes(word)
      );
      row.hidden = !fits || (select.value !== "" && select.value !== dataset.position) ||
        ++count > limit;
    }
    more.hidden = count <= limit;
  };
  for (const [column, heading] of headings.entries()) {
    heading.addEventListener("click", () => {
      const rising = heading.ariaSort ? heading.ariaSort === "descending" : column === 0;
      for (const other of headings) other.ariaSort = null;
      heading.ariaSort = rising ? "ascending" : "descending";
      rows.sort((...pair) => {
        const [a, b] = pair.map((row) => data(row, column).value);
        return (rising ? 1 : -1) * (column === 0 ? a.localeCompare(b) : Number(a) - Number(b));
      });
      body.append(...rows);
      show();
    });
  }
  section.addEventListener("input", () => {
    limit = step;
    show();
  });
  more.addEventListener("click", () => {
    limit += 2 * step;
    show();
  });
  section.querySelector<HTMLElement>("th.key")!.ariaSort = "descending";
  show();
}

export function sortScript(): string {
  return `(${sortable})(${SHOWN_PLAYERS});`;
}
