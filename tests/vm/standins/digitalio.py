import hardware


class Direction:
    INPUT, OUTPUT = 0, 1


class Pull:
    UP, DOWN = 1, 0


class DigitalInOut:
    def __init__(self, pin):
        hardware.claim(pin)
        self.pin = pin

    def switch_to_input(self, pull):
        self.value = pull

    def switch_to_output(self, value=False):
        hardware.levels[self.pin.name] = value

    def deinit(self):
        hardware.levels.pop(self.pin.name, None)
        hardware.release(self.pin)
