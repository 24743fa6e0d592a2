const FLOATS = { "<f4": Float32Array, "<f8": Float64Array };

/** The `{shape, values}` of an NPY answer of the service, or null unless it holds one of the `types`. */
export async function readNpy(file, types = FLOATS) {
  const buffer = await file.arrayBuffer();
  const start = 10 + new DataView(buffer).getUint16(8, true);
  const header = new TextDecoder().decode(buffer.slice(10, start));
  const Values = types[/'descr': *'([^']+)'/.exec(header)[1]];
  const shape = /'shape': *\(([^)]*)\)/.exec(header)[1].match(/\d+/g).map(Number);
  return Values ? { shape, values: new Values(buffer, start) } : null;
}
