import { hasToken } from "./token.js";

/** A request as a command for bash or zsh, run where its files are. The token is read from the environment. */
export function curlCommand({ route, parts, options }, outputName) {
  const lines = [`curl --fail --globoff ${quote(new URL(route, location.href).href)}`];
  if (hasToken()) lines.push('-H "Authorization: Bearer $FRAMELET_TOKEN"');
  for (const [name, file] of Object.entries(parts)) {
    if (file) lines.push(`-F ${quote(`${name}=@${formPath(file.name)}`)}`);
  }
  if (Object.keys(options).length > 0) lines.push(`--form-string ${quote(`options=${JSON.stringify(options)}`)}`);
  lines.push(`-o ${quote(outputName.startsWith("-") ? `./${outputName}` : outputName)}`);
  return lines.join(" \\\n  ");
}

/** Inside -F, curl has a syntax of its own: commas and semicolons end a name, and "-" is the standard input. */
function formPath(name) {
  return /^\w[\w.-]*$/.test(name) ? name : `"./${name.replace(/["\\]/g, "\\$&")}"`;
}

/** Control characters are spelled out, because a terminal would act on them when pasted. */
function quote(word) {
  if (/^[\w@=:/.-]+$/.test(word)) return word;
  const escape = (character) =>
    [...new TextEncoder().encode(character)].map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
  return `'${word.replaceAll("'", "'\\''").replace(/\p{Cc}/gu, (character) => `'$'${escape(character)}''`)}'`;
}
