"""Finds solids that overlap, by trying points where their boxes do."""

from functools import cache
from itertools import combinations

import numpy as np

from engine.solids import forms, loops


@cache
def _sloping_sides(outline):
    """Of a loop or a polygon, as the columns x, y, u and v."""
    corners = np.array(loops.flattened(outline, 180) if len(outline[0]) == 3 else outline, float)
    sides = np.hstack([corners, np.roll(corners, -1, 0)])
    return sides[sides[:, 1] != sides[:, 3]].T


def _within(outline, xs, ys):
    x, y, u, v = _sloping_sides(outline)
    side, point = np.nonzero((y[:, None] > ys) != (v[:, None] > ys))
    x, y, u, v = (each[side] for each in (x, y, u, v))
    crossed = xs[point] < x + (ys[point] - y) * (u - x) / (v - y)
    return np.bincount(point[crossed], minlength=len(xs)) % 2 == 1


def contains(solid, points):
    at = solid.at
    x, y, z = ((points - at.origin) @ np.array([at.x, at.y, at.z]).T).T
    if isinstance(solid, forms.Revolved):
        return _within(solid.profile, np.hypot(x, y), z)
    inside = (z > 0) & (z < solid.length)
    for loop in (solid.outline, *solid.holes):
        found = _within(loop, x[inside], y[inside])
        inside[inside] = found if loop is solid.outline else ~found
    return inside


def overlaps(body, tries=1500):
    """The pairs of parts that share more than the slivers of flattened arcs."""
    rng, found = np.random.default_rng(1), set()
    for one, other in combinations(body, 2):
        if one.bounds.apart(other.bounds) > -0.01:
            continue
        boxed = [[(solid, forms.bounds([solid])) for solid in part.solids] for part in (one, other)]
        for (first, a), (second, b) in ((x, y) for x in boxed[0] for y in boxed[1] if x[1].apart(y[1]) < -0.01):
            points = rng.uniform(np.maximum(a.low, b.low), np.minimum(a.high, b.high), (tries, 3))
            for shift in (np.zeros(3), *np.eye(3) / 20, *np.eye(3) / -20):
                for solid in (first, second):
                    points = points[contains(solid, points + shift)] if len(points) else points
            if len(points):
                found.add((one.id, other.id))
    return sorted(found)
