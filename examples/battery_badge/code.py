"""A badge that remembers its effect, and sleeps after a minute. Its button steps and wakes."""

import alarm
import board
import keypad
from microcontroller import nvm

from animations import Layout, Playlist, effects
from ws2812b_variants import WS2812B, XL_1615

# These pins are a Pico's. The button goes to ground, and POWER switches the LEDs' supply.
PIN, BUTTON, POWER = board.GP0, board.GP1, board.GP2
AWAKE = [1] * 29 + [0]  # full light, until the last 2 s of the minute

keys = keypad.Keys([BUTTON], value_when_pressed=False)
with keys, WS2812B(PIN, 64, variant=XL_1615, max_current_ma=200, power_pin=POWER) as pixels:
    playlist = Playlist(pixels, Layout.grid(8, 8), fps=30, transition_seconds=0.3)
    for effect in effects.Plasma, effects.Fire, effects.Twinkle:
        playlist.add(effect(playlist.layer()))
    playlist.activate(nvm[0] % len(playlist))
    playlist.tween(pixels, "dimmer", AWAKE, seconds=60)

    while pixels.dimmer:
        event = keys.events.get()
        if event and event.pressed:
            playlist.next()
            playlist.tween(pixels, "dimmer", AWAKE, seconds=60)
        playlist.animate()
        playlist.wait()

if nvm[0] != playlist.index:  # flash wears, so write only a change
    nvm[0] = playlist.index
alarm.exit_and_deep_sleep_until_alarms(alarm.pin.PinAlarm(BUTTON, value=False, pull=True))
