// Uses the generated TypeScript client, with the arguments and results of use_client.py.
import { BASE_PATH, Configuration, RestorationApi, TransformsApi } from "./index";

declare const process: { argv: string[] };
declare function require(name: "fs"): {
  readFileSync(path: string): BlobPart;
  writeFileSync(path: string, bytes: Uint8Array): void;
};

async function main([basePath, picture, folder]: string[]): Promise<void> {
  const files = require("fs");
  const save = async (name: string, answer: Blob) =>
    files.writeFileSync(`${folder}/${name}`, new Uint8Array(await answer.arrayBuffer()));
  const data = new Blob([files.readFileSync(picture)]);
  console.log(BASE_PATH);
  const configuration = new Configuration({ basePath });
  const transforms = new TransformsApi(configuration);

  const restoration = new RestorationApi(configuration);
  await save("restored", await restoration.restore({ data, quality: "fast", blur: { type: "box", size: 3 } }));
  const [preset] = (await transforms.frames()).presets;
  console.log(preset.name, preset.frame.family);
  const coefficients = await transforms.analyze({ data, frame: preset.name, levels: 2 });
  console.log(`${coefficients.bands?.length}`);
  await save("synthesized", await transforms.synthesize({ coefficients: { ...coefficients, format: "png" } }));
}

void main(process.argv.slice(2));
