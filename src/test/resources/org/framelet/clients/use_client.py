"""Uses the generated Python client: use_client.py URL PICTURE FOLDER. It saves two answers and prints some facts."""

import sys
from pathlib import Path

import openapi_client as framelet

url, picture, folder = sys.argv[1], Path(sys.argv[2]).read_bytes(), Path(sys.argv[3])
print(framelet.Configuration().host)
client = framelet.ApiClient(framelet.Configuration(host=url))
transforms = framelet.TransformsApi(client)

blur = framelet.Blur(framelet.BoxBlur(type="box", size=3))
(folder / "restored").write_bytes(framelet.RestorationApi(client).restore(data=picture, quality="fast", blur=blur))
preset = transforms.frames().presets[0]
print(preset.name, preset.frame.actual_instance.family)
coefficients = transforms.analyze(data=picture, frame=preset.name, levels=2)
print(len(coefficients.bands))
coefficients.format = "png"
(folder / "synthesized").write_bytes(transforms.synthesize(coefficients))
