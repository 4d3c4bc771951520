"""The plain values that pass between the driver's parts. They depend on none of those."""
