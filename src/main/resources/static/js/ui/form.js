/** The options that the named controls under `root` spell. A dot in a name nests, and what is empty is left out. */
export function readOptions(root) {
  const options = {};
  for (const control of root.querySelectorAll("[name]")) {
    const value = valueOf(control);
    if (value === "") continue;
    const [name, member] = control.name.split(".");
    options[name] = member ? { ...options[name], [member]: value } : value;
  }
  return options;
}

function valueOf(control) {
  if (control.type === "checkbox") return control.checked || "";
  if (control.type === "radio") return control.checked ? control.value : "";
  return control.type === "number" && control.value !== "" ? control.valueAsNumber : control.value.trim();
}

/** Submits without leaving the page, and unfolds a field that the browser is about to complain of. */
export function onSubmit(form, submit) {
  form.addEventListener("invalid", (event) => event.target.closest("details")?.setAttribute("open", ""), true);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
}
