"""What runs for every frame.

`on_cpython`, `on_ulab` and `plain` do the arithmetic on all of a frame's bytes, each in the
quickest way that its interpreter has, and give the same bytes. Each has a `Bulk(size)`:

    bulk.load(frame)      takes a frame, and gives the sum of its bytes
    bulk.total_at(level)  the sum of each byte × level // 256
    bulk.dimmed()         those bytes, at the level that was last asked for
"""
