"""Restores test data with Framelet and its peers, and prints the tables of docs/quality.md."""
import measurements
import pictures
import sharpening
import simulated
import sound
from service import Service, arguments

# A group is a function of the running service and the arguments that prints its tables.
GROUPS = {
    "pictures": pictures.report,
    "sharpening": sharpening.report,
    "sound": sound.report,
    "measurements": measurements.report,
    "simulated": simulated.report,
}


def main():
    args = arguments(__doc__, GROUPS)
    with Service(args.java[0]) as service:
        for group in args.only:
            GROUPS[group](service, args)


if __name__ == "__main__":
    main()
