"""What runs only as things are made. A board unloads it at its first frame, to have the memory.

So import it inside functions, and keep none of its functions or objects.
"""
