import { button, element } from "../ui/dom.js";

/** `sign` says which way is better. */
const COLUMNS = [
  { key: "psnr", digits: 2, sign: 1 },
  { key: "ssim", digits: 4, sign: 1 },
  { key: "seconds", digits: 3, sign: -1 },
];

/** The rows of an experiment. The first is the degraded picture, which does not compete. */
export class ScoreTable {
  #body;
  #rows = [];

  constructor(body) {
    this.#body = body;
  }

  clear() {
    this.#rows = [];
    this.#body.replaceChildren();
  }

  /** Adds a row and selects it. `show` is called whenever it is selected. */
  add(name, measured, show) {
    const scores = { ...measured, psnr: measured.psnr ?? Infinity };
    const cells = COLUMNS.map(({ key, digits }) =>
      element("td", {}, scores[key]?.toFixed(digits).replace("Infinity", "∞") ?? "–"),
    );
    const row = { scores, cells, show, choice: button(name, () => this.#select(row)) };
    this.#rows.push(row);
    this.#body.append(element("tr", {}, element("th", { scope: "row" }, row.choice), ...cells));
    COLUMNS.forEach((column, i) => {
      const best = this.#best(column);
      this.#rows.forEach((other) => other.cells[i].classList.toggle("best", other === best));
    });
    this.#select(row);
  }

  addFailure(name, error) {
    const heading = element("th", { scope: "row" }, button(name, null, { disabled: true }));
    this.#body.append(
      element(
        "tr",
        {},
        heading,
        element("td", { colspan: COLUMNS.length }, element("span", { role: "alert" }, error.message)),
      ),
    );
  }

  showBest() {
    this.#select(this.#best(COLUMNS[0]) ?? this.#rows[0]);
  }

  #best({ key, sign }) {
    return this.#rows.slice(1).sort((a, b) => sign * (b.scores[key] - a.scores[key]))[0];
  }

  #select(row) {
    this.#rows.forEach((other) => other.choice.setAttribute("aria-pressed", other === row));
    row.show();
  }
}
