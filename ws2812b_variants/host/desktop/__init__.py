"""Runs a board's program on the desktop, for `ws2812b run`.

The program has a process of its own, so it starts afresh each time and can always be stopped.
There, `boot` gives it the modules in `standins`, and `link` carries its frames
and prints to the command. In the command, `runner` hands those to the viewer.
"""
