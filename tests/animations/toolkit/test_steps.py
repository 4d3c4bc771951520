"""Effects that draw on their last picture."""

from ..support import BLACK, RED
from .programs import by_pixel

WALKER = """
class Walker(Effect):
    default_period = 1
    steps_per_second = 20
    def start(self, canvas):
        self.times = []
    def step(self, canvas, t):
        self.times.append(t)
        canvas.dim(0.9)
        canvas.dot(self.random.uniform(0, len(canvas) - 1), self.palette.color_at(t))

def bare(order="RGB", **options):
    return Walker(Strip(8, byteorder=order), seed=1, **options)
"""


def test_the_picture_does_not_depend_on_the_frame_rate_or_on_a_scene(run):
    first, *others = run(
        WALKER
        + """
for step_ms in 4, 30, 125, 1500:
    for scene in None, scene_on(Layout.line(8)):
        walker = scene.add(Walker(scene.layer(), seed=1)) if scene else bare()
        stage = scene or walker
        frame(stage)
        for _ in range(1500 // step_ms):
            sent = frame(stage, step_ms)
        report([sent, [round(t * 1000) for t in walker.times]])
"""
    )
    assert any(first[0]) and first[1] == list(range(0, 1501, 50)) and others == [first] * 7


def test_the_rate_is_60_or_one_a_frame_and_can_change(run):
    assert run("""
        class Counter(Effect):
            count = 0
            def step(self, canvas, t):
                self.count += 1
        def steps_in_a_second():
            counter.count = 0
            for _ in range(10):
                frame(counter, 100)
            report(counter.count)
        counter = Counter(Strip(1, byteorder="RGB"))
        frame(counter)
        steps_in_a_second()
        for counter.steps_per_second in 5, None, 5, 200:
            steps_in_a_second()
        counter.steps_per_second = 0
        report(refusal(frame, counter).split(" must")[0])
        """) == [60, 5, 10, 5, 200, "ValueError: steps_per_second"]


def test_it_freezes_resets_and_does_not_catch_up_on_a_long_pause(run):
    frozen, after_a_pause, is_same = run(
        WALKER
        + """
walker = bare()
first = frame(walker)
walker.freeze()
frame(walker, 1000)
walker.resume()
frame(walker, 100)
report(len(walker.times))
frame(walker, 3_600_000)
report(len(walker.times))
walker.reset()
report(frame(walker) == first and walker.times == [0])
"""
    )
    assert frozen == 3 and after_a_pause == 3 + 41 and is_same


def test_steps_that_are_too_slow_do_not_hold_the_program_up(run):
    (counts,) = run("""
        class Slow(Effect):
            def step(self, canvas, t):
                counts[-1] += 1
                advance(30)
        slow, counts = Slow(Strip(1, byteorder="RGB")), []
        for _ in range(20):
            counts.append(0)
            frame(slow, 5)
        report(counts)
        """)
    assert counts == [1] * 20


def test_it_draws_by_cell_and_in_white_on_a_bare_strip(run):
    (sent,) = run("""
        class Corner(Effect):
            def step(self, canvas, t):
                canvas.pixel(0, canvas.height - 1, (1, 2, 3, 4))
                canvas[0] = 0x090909
        report(frame(Corner(Strip(4, byteorder="RGBW"), layout=Layout.grid(2, 2, serpentine=True))))
        """)
    assert sent == [0, 0, 0, 9] + [0] * 8 + [1, 2, 3, 4]


def test_a_new_colour_fades_in(run):
    before, during, after = run("""
        class Plain(Effect):
            def step(self, canvas, t):
                canvas.fill(self.palette.color_at(t))
        plain = Plain(Strip(1, byteorder="RGB"), color=0xFF0000)
        report(frame(plain))
        plain.color = 0
        frame(plain)
        report(frame(plain, 150))
        report(frame(plain, 200))
        """)
    assert by_pixel(before + after) == [RED, BLACK] and 100 < during[0] < 155


def test_start_draws_in_the_effects_colour(run):
    assert run("""
        class Still(Effect):
            def start(self, canvas):
                canvas.fill(self.palette.color_at(0))
            def step(self, canvas, t):
                pass
        still = Still(Strip(1, byteorder="RGB"), color=0x0000FF)
        report(frame(still))
        still.color = 0x00FF00
        still.reset()
        report(frame(still))
        """) == [[0, 0, 255], [0, 255, 0]]


def test_steps_do_not_pile_up_while_the_layer_is_hidden(run):
    assert run(
        WALKER
        + """
scene = scene_on(Layout.line(8))
walker = scene.add(Walker(scene.layer(opacity=0), period=9))
scene.layer("add")
for ms in 0, 1000, 1000, 1000:
    frame(scene, ms)
    report(len(walker.times))
"""
    ) == [1, 21, 41, 61]


def test_where_a_class_has_paint_that_is_what_runs(run):
    assert run("""
        class Old(Effect):
            step, start, prepare, steps_per_second = 0, 1, 2, "fast"
            def paint(self, at, t):
                self.step += 1
                return 0
        old = Old(Strip(1, byteorder="RGB"))
        report([frame(old), old.step])
        """) == [[[255, 0, 0], 1]]
