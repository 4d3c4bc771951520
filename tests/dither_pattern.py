"""Finds the driver's dither pattern, and measures one: `python -m tests.dither_pattern`.

The driver does not know how wide a grid is. So the pattern is even along the chain, and has no
rhythm that a row of any width could turn into stripes.
"""

import numpy as np

LENGTH = 251  # a prime, so that its repeats never lie straight below each other
_USUAL_WIDTHS = [8, 16, 32]
_STEPS = 200_000


def worst_count(pattern, run):
    """By how many pixels a run's lit count can be off, at any level and at any turn of "time"."""
    under = np.array(list(pattern))[:, None] < np.arange(0, 257)
    error = under - np.arange(0, 257) / 256
    sums = np.cumsum(np.vstack([np.zeros(257), error, error]), axis=0)
    return np.ptp(sums[run : run + len(pattern)] - sums[: len(pattern)], axis=1).max()


def likeness(pattern):
    """For each distance along the chain, how alike two pixels are: from -1 to 1, at its worst."""
    lit = np.array(list(pattern)) < np.array([32, 64, 96, 128, 160, 192, 224])[:, None]
    power = np.abs(np.fft.rfft(lit - lit.mean(axis=1, keepdims=True))) ** 2
    alike = np.fft.irfft(power, len(pattern))
    return (alike / alike[:, :1]).max(axis=0)


def _cost(pattern, levels=np.arange(2, 256, 4)):  # noqa: B008
    error = (pattern[:, None] < levels) - levels / 256
    sums = np.cumsum(np.vstack([error, error]), axis=0)
    uneven = sum(
        np.mean((np.ptp(sums[run : run + LENGTH] - sums[:LENGTH], axis=1) / allowed) ** 8)
        for run, allowed in ((4, 1.8), (16, 2.1), (100, 2.2), (109, 2.3), (125, 2.5))
    )
    alike = likeness(pattern)
    rhythm = np.sum(np.maximum(alike[1:], 0) ** 3) * 3 + np.sum(alike[_USUAL_WIDTHS]) / 2
    return uneven + rhythm


def search(seed=0):
    """Simulated annealing, from the golden-ratio sequence, which is even but full of rhythm."""
    dice = np.random.default_rng(seed)
    ranks = np.argsort(np.argsort(np.arange(LENGTH) * 0.6180339887 % 1))
    pattern = (2 * ranks + 1) * 128 // LENGTH
    cost = _cost(pattern)
    for step in range(_STEPS):
        first = dice.integers(LENGTH)
        pair = [first, (first + dice.integers(1, 9 if step % 2 else 4)) % LENGTH]
        pattern[pair] = pattern[pair[::-1]]
        new = _cost(pattern)
        if new - cost < dice.exponential(0.02 * (1 - step / _STEPS) ** 2):
            cost = new
        else:
            pattern[pair] = pattern[pair[::-1]]
    return bytes(pattern.tolist())


if __name__ == "__main__":
    found = search()
    print("".join(f"\\x{byte:02x}" for byte in found))
    print("pixels off in 16:", worst_count(found, 16))
    print("share off in 100 or more:", max(worst_count(found, n) / n for n in range(100, LENGTH)))
    print("most alike:", likeness(found)[1:].max())
