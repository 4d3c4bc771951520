"""Snake. Two buttons turn it left and right, and it starts again when it bites itself."""

import board
import keypad

from animations import Effect, Layout
from ws2812b_variants import WS2812B, XL_1615

# These pins are a Pico's. Each button goes to ground.
PIN, LEFT, RIGHT = board.GP0, board.GP1, board.GP2


class Snake(Effect):
    steps_per_second = 6

    def start(self, canvas):
        self.body, self.heading, self.food = [(2, 4), (1, 4), (0, 4)], (1, 0), (9, 4)

    def step(self, canvas, t):
        (x, y), (right, down) = self.body[0], self.heading
        while (event := keys.events.get()) and not event.pressed:
            pass
        if event:
            self.heading = right, down = (-down, right) if event.key_number else (down, -right)
        head = (x + right) % canvas.width, (y + down) % canvas.height
        if head == self.food:
            self.food = canvas.cell(self.random.randrange(len(canvas)))
        else:
            self.body.pop()
        self.body.insert(0, head)
        if head in self.body[1:]:
            self.start(canvas)
        canvas.fill(0)
        canvas.pixel(*self.food, 0xFFFFFF)
        for at, (x, y) in enumerate(self.body):
            canvas.pixel(x, y, self.palette.color_at(at / 20))


keys = keypad.Keys([LEFT, RIGHT], value_when_pressed=False)
with WS2812B(PIN, 256, variant=XL_1615, max_current_ma=500) as pixels:
    snake = Snake(pixels, speed=1 / 30, layout=Layout.grid(16, 16, serpentine=True))
    while True:
        snake.animate()
        snake.wait()
