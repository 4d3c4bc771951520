"""The firmware's modules, as a program finds them under `ws2812b run`."""
