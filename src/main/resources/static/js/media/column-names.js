// The service decides which columns of a table are signals, and answers with their numbers alone.
// Their headers are found by looking for those numbers in the table's first rows.

const DELIMITERS = [",", ";", "\t", "|", " "];
const MOST_HEADER_ROWS = 40;
const ROWS_COMPARED = 24;

/** The header of each channel, or null where the table has none or it cannot be told. */
export function columnNames(head, channels) {
  const lines = decode(head)
    .split(/\r\n?|\n/)
    .filter((line) => line.trim())
    .slice(0, MOST_HEADER_ROWS + ROWS_COMPARED);
  for (const delimiter of DELIMITERS) {
    const rows = lines.map((line) => split(line, delimiter));
    for (let start = 1; start < Math.min(rows.length, MOST_HEADER_ROWS); start++) {
      const columns = locate(channels, rows.slice(start, start + ROWS_COMPARED));
      const header =
        columns &&
        rows.slice(0, start).find((row) => columns.every((column) => row[column]) && !row[0].startsWith("#"));
      if (header) return columns.map((column) => header[column]);
    }
  }
  return null;
}

function locate(channels, rows) {
  const width = Math.max(...rows.map((row) => row.length));
  const columns = [];
  for (const values of channels) {
    const holds = (column) =>
      rows.slice(0, values.length).every((row, i) => Number.isNaN(values[i]) || reads(row[column] ?? "", values[i]));
    const column = [...Array(width).keys()].find((candidate) => !columns.includes(candidate) && holds(candidate));
    if (column === undefined) return null;
    columns.push(column);
  }
  return columns;
}

function reads(cell, value) {
  return (
    cell !== "" &&
    [cell.replaceAll(",", ""), cell.replaceAll(".", "").replace(",", ".")].some((text) => Number(text) === value)
  );
}

function split(line, delimiter) {
  const cells = [""];
  let quoted = false;
  for (const character of delimiter === " " ? line.trim().replace(/ +/g, " ") : line) {
    if (character === '"') quoted = !quoted;
    if (character === delimiter && !quoted) cells.push("");
    else cells[cells.length - 1] += character;
  }
  return cells.map((cell) =>
    cell
      .trim()
      .replace(/^"(.*)"$/, "$1")
      .replaceAll('""', '"'),
  );
}

function decode(head) {
  const mark = head.byteLength > 1 ? new DataView(head).getUint16(0) : 0;
  const encoding = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[mark] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(head, { stream: true });
  } catch {
    return new TextDecoder("latin1").decode(head);
  }
}
