"""Positions on the globe, and how far apart they are."""

from math import asin, cos, radians, sin, sqrt
from typing import NamedTuple

EARTH_RADIUS_KM = 6371


class Coordinates(NamedTuple):
    north: float
    east: float

    def km_to(self, other: "Coordinates") -> float:
        """The distance along a great circle, which no ship can beat."""
        across = cos(radians(self.north)) * cos(radians(other.north)) * sin(radians(other.east - self.east) / 2) ** 2
        return 2 * EARTH_RADIUS_KM * asin(min(1, sqrt(sin(radians(other.north - self.north) / 2) ** 2 + across)))
