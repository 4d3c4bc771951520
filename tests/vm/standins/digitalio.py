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
        self.value = value

    @property
    def value(self):
        return hardware.levels[self.pin.name]

    @value.setter
    def value(self, level):
        hardware.levels[self.pin.name] = level

    def deinit(self):
        hardware.levels.pop(self.pin.name, None)
        hardware.release(self.pin)
