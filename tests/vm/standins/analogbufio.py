class BufferedIn:
    def __init__(self, pin, sample_rate):
        self.sample_rate = sample_rate

    def readinto(self, samples, loop=False):
        for at in range(len(samples)):
            samples[at] = 1800 + at % 16 * 30
