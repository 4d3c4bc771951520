import pytest


@pytest.fixture
def saved(tmp_path):
    """Writes bytes to a file named `sample`, and gives its path."""

    def save(data):
        (tmp_path / "sample").write_bytes(data)
        return tmp_path / "sample"

    return save
