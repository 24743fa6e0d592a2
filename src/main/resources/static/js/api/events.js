/** Yields `{name, data}` for each server-sent event of a body whose data are one line of JSON. */
export async function* readEvents(body) {
  let name = "";
  for await (const line of readLines(body)) {
    if (line.startsWith("event:")) {
      name = line.slice("event:".length).trim();
    } else if (line.startsWith("data:")) {
      yield { name, data: JSON.parse(line.slice("data:".length)) };
    }
  }
}

/** A result is one line of many megabytes, so only each new chunk is searched for the end. */
async function* readLines(body) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop();
    yield* lines;
  }
}
