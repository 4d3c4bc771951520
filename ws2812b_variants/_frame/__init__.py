"""What runs for every frame.

`on_cpython`, `on_ulab` and `plain` do the arithmetic on all of a frame's bytes, each in the
quickest way that its interpreter has, and give the same bytes. Each has a `Bulk(size)`:

    bulk.total(frame)       the sum of the bytes
    bulk.dim(frame, level)  the sum of each byte × level // 256; those bytes are in `bulk.dimmed`
"""
