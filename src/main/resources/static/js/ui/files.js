// Files coming in, by dialog, drop or paste, and going out.

/** Makes the buttons open the hidden file input. */
export function onFileChoice(input, buttons, open) {
  buttons.forEach((button) => button.addEventListener("click", () => input.click()));
  input.addEventListener("change", () => {
    const [file] = input.files;
    // Otherwise the same file could not be chosen twice.
    input.value = "";
    if (file) open(file);
  });
}

/** `receiver()` gives the function that takes a dropped or pasted file now, if there is one. */
export function onFileArrival(receiver) {
  const wanted = (event) => receiver() && event.dataTransfer.types.includes("Files") && event.target.type !== "file";
  const highlight = (on) => document.body.classList.toggle("dragging", on);
  const take = (event, [file]) => {
    if (!file) return;
    event.preventDefault();
    receiver()(file);
  };
  addEventListener("dragover", (event) => {
    if (!wanted(event)) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener("dragleave", () => highlight(false));
  addEventListener("drop", (event) => {
    highlight(false);
    if (wanted(event)) take(event, event.dataTransfer.files);
  });
  addEventListener("paste", (event) => {
    if (!receiver() || event.target.matches?.("input:not([type=radio], [type=checkbox], [type=range]), textarea"))
      return;
    // Cells copied from a spreadsheet arrive as text, often beside a picture of themselves.
    const text = event.clipboardData.getData("text/plain");
    const isTable = (text.match(/^.*\d.*$/gm) ?? []).length > 2;
    take(
      event,
      isTable ? [new File([text], text.includes("\t") ? "pasted.tsv" : "pasted.csv")] : event.clipboardData.files,
    );
  });
}

/** Addresses of files in memory, which are given back together. */
export class ObjectUrls {
  #urls = [];

  /** A user's file is never offered under its own type, as an SVG or HTML one could run as this origin. */
  add(file, type = "application/octet-stream") {
    this.#urls.push(URL.createObjectURL(new Blob([file], { type })));
    return this.#urls.at(-1);
  }

  clear() {
    this.#urls.splice(0).forEach((url) => URL.revokeObjectURL(url));
  }
}
