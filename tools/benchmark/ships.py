"""Invented fleets for timing. The same count always gives the same ships."""

import csv
import random
from datetime import date, timedelta
from pathlib import Path

FLAGS = "DK SE FI DE NL FR IT GR ES PT MT CY EE LV LT PL HR IE GB NO GI LU BS PA TN MA"
ROUTES = (
    "DK-DE DK-SE DK-NO SE-FI FI-EE SE-PL DE-LT NL-GB FR-GB IE-GB IE-FR ES-GB ES-MA GI-MA IT-GR IT-HR IT-AL IT-TN "
    "FR-DZ IT-FR IT-ES IT-MT SE-NO GR-TR GR-GR IT-IT ES-ES FR-FR GB-GB HR-HR DK-DK NO-NO"
)
LEFT_EMPTY = 0.2


def write_fleet(path: Path, count: int) -> None:
    """Every figure is drawn afresh for each ship, and one cell in five after the route is empty."""
    chance = random.Random(count)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(
            [
                "name",
                "flag",
                "route",
                "passengers",
                "persons",
                "keel_laid",
                "entered_eu_service",
                "previously_certified",
                "wave_heights",
                "residual_freeboard",
            ]
        )
        for number in range(count):
            passengers, keel = chance.randint(5, 2800), date(1975, 1, 1) + timedelta(chance.randrange(18_500))
            cells = [
                passengers,
                passengers + chance.randint(5, 200),
                keel,
                min(keel + timedelta(chance.randint(300, 3000)), date(2026, 12, 1)),
                chance.choice(["yes", "no"]),
                round(chance.uniform(1, 4.5), 1),
                round(chance.uniform(0, 2.5), 2),
            ]
            known = [f"Ship {number}", chance.choice(FLAGS.split()), chance.choice(ROUTES.split())]
            writer.writerow(known + ["" if chance.random() < LEFT_EMPTY else cell for cell in cells])
