"""Null devices for hardware other than LEDs: outputs are discarded, and inputs stay idle.

To add a module, give its members a row in `_MODULES`.
"""

from __future__ import annotations

from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

from .. import microphone
from ..link import warn_once


class NullDevice:
    """Accepts any arguments and any call. Keyword arguments become attributes."""

    def __init__(self, *arguments: Any, **settings: Any) -> None:
        vars(self).update(settings)

    def __getattr__(self, name: str) -> NullDevice:
        if name.startswith("__"):
            raise AttributeError(name)
        return vars(self).setdefault(name, NullDevice())

    def __call__(self, *arguments: Any, **settings: Any) -> None:
        """Nothing happens."""

    def __len__(self) -> int:
        return 0

    def __enter__(self) -> NullDevice:
        return self

    def __exit__(self, *exception: object) -> None:
        """There is nothing to free."""


def _kind(**attributes: Any) -> type:
    """Make a device class with these attributes. Unlike an unknown attribute, it is truthy."""
    return type("NullDevice", (NullDevice,), {"__bool__": lambda self: True} | attributes)


_PLAYER = _kind(playing=False, paused=False)
_SAMPLE = _kind(sample_rate=22_050, bits_per_sample=16, channel_count=1)
_MIDI_IN = _kind(read=lambda *_: None, readinto=lambda *_: None)
_HID = _kind()
_HID_USAGES = {"KEYBOARD": (1, 6), "MOUSE": (1, 2), "CONSUMER_CONTROL": (12, 1)}
for _name, (_page, _usage) in _HID_USAGES.items():
    setattr(
        _HID, _name, _HID(usage_page=_page, usage=_usage, get_last_received_report=NullDevice())
    )


def _mixer(voice_count: int = 2, **settings: Any) -> Any:
    return _PLAYER(voice=tuple(_PLAYER(level=1.0) for _ in range(voice_count)), **settings)


_MODULES: dict[str, dict[str, Any]] = {
    "analogbufio": {"BufferedIn": _kind(sample_rate=500_000, readinto=microphone.record)},
    "audiobusio": {"I2SOut": _PLAYER, "PDMIn": _kind(sample_rate=16_000, record=microphone.record)},
    "audiocore": {"RawSample": _SAMPLE, "WaveFile": _SAMPLE},
    "audioio": {"AudioOut": _PLAYER},
    "audiomixer": {"Mixer": _mixer},
    "audiomp3": {"MP3Decoder": _kind(sample_rate=22_050, rms_level=0.0, samples_decoded=0)},
    "audiopwmio": {"PWMAudioOut": _PLAYER},
    "countio": {"Counter": _kind(count=0), "Edge": NullDevice()},
    "frequencyio": {"FrequencyIn": _kind(value=0)},
    "pulseio": {"PulseIn": _kind(__bool__=lambda self: False, maxlen=2), "PulseOut": _kind()},
    "pwmio": {"PWMOut": _kind(duty_cycle=0, frequency=500)},
    "rotaryio": {"IncrementalEncoder": _kind(position=0, divisor=4)},
    "synthio": dict.fromkeys(("Synthesizer", "Note", "Envelope", "LFO"), _kind(pressed=()))
    | {"midi_to_hz": lambda note: 440 * 2 ** ((note - 69) / 12)},
    "usb_hid": {"Device": _HID, "devices": tuple(getattr(_HID, name) for name in _HID_USAGES)},
    "usb_midi": {"PortIn": _MIDI_IN, "PortOut": _kind(), "ports": (_MIDI_IN(), _kind()())},
}


class Importer:
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in _MODULES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Use the default module."""

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        if not (microphone.is_playing() and name in ("analogbufio", "audiobusio")):
            warn_once(f"{name} is not simulated: outputs go nowhere, and inputs are quiet.")
        vars(module).update(_MODULES[name])
