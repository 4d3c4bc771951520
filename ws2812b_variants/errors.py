"""The one error of our own."""


class TimingError(ValueError):
    """No waveform that can be made here meets the part's datasheet."""
