import pytest

# For a test whose strips are so dim, on purpose, that the driver warns of it.
runs_dim = pytest.mark.filterwarnings("ignore:With .* full white:RuntimeWarning")
