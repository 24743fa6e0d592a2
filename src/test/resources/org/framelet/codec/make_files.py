"""Writes files as other programs save them into a folder, most with the samples that they hold as NAME.truth."""

import warnings

import arrays
import pictures
import sounds
import tiffs
from osgeo import gdal

if __name__ == "__main__":
    warnings.simplefilter("ignore")
    gdal.UseExceptions()
    gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
    pictures.pictures()
    pictures.jpegs()
    pictures.animations()
    tiffs.tiffs()
    tiffs.volumes()
    tiffs.codings()
    tiffs.maps()
    arrays.arrays()
    arrays.fits()
    sounds.wavs()
    sounds.wavs_of_tools()
    sounds.aiffs()
    sounds.flacs()
    sounds.mp3s()
