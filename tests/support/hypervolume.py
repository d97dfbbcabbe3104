"""The measure by which fronts are compared."""

REFERENCE_MARGIN = 1.1


def hypervolumes(fronts):
    """The area that each front beats, measured to 1.1 times the worst figures among them all."""
    ordered = [sorted(front) for front in fronts]
    right, top = (REFERENCE_MARGIN * max(point[axis] for front in ordered for point in front) for axis in (0, 1))
    volumes = []
    for front in ordered:
        volume, lowest = 0.0, top
        for first, second in front:
            volume += (right - first) * max(0.0, lowest - second)
            lowest = min(lowest, second)
        volumes.append(volume)
    return volumes
